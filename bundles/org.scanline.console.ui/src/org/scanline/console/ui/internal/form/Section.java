package org.scanline.console.ui.internal.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.ui.Mark;
import org.scanline.ui.widgets.Controls;

/** The rows of one topic, under a heading that folds them away. */
final class Section {
    private static final int LABEL_CHARACTERS = 20;

    private final Topic topic;
    private final Context context;
    private final Runnable refresh;
    private final ExpandableComposite frame;
    private final Composite body;
    private final Map<String, Row> rows = new LinkedHashMap<>();
    private List<Setting> offered = List.of();
    private boolean wasInUse;

    /** @param refresh shows the configuration again */
    Section(Topic topic, Context context, Runnable refresh) {
        this.topic = topic;
        this.context = context;
        this.refresh = refresh;
        frame = new ExpandableComposite(
                context.scroller().content(), SWT.NONE, ExpandableComposite.TWISTIE | ExpandableComposite.COMPACT);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(frame);
        frame.setText(topic.title());
        frame.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        body = new Composite(frame, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(14, 0, 4, 0)
                .spacing(0, 4)
                .applyTo(body);
        frame.setClient(body);
        frame.setExpanded(topic != Topic.KERNEL);
        frame.addExpansionListener(IExpansionListener.expansionStateChangedAdapter(event -> refresh.run()));
    }

    void show(List<Setting> all, Configuration configuration, List<Mark> marks) {
        offered = all.stream().filter(setting -> Topic.of(setting) == topic).toList();
        Controls.setShown(frame, !offered.isEmpty());
        boolean inUse = offered.stream().anyMatch(setting -> configuration.isSet(setting.key()));
        if (inUse && !wasInUse) {
            frame.setExpanded(true);
        }
        wasInUse = inUse;
        if (frame.isExpanded()) {
            if (!hasRowsFor(offered)) {
                createRows();
            }
            offered.forEach(setting -> rowOf(setting.key()).orElseThrow().show(setting, configuration, marks));
        }
    }

    boolean isOpen() {
        return frame.isExpanded();
    }

    boolean reveal(String key) {
        if (offered.stream().noneMatch(setting -> setting.key().equals(key))) {
            return false;
        }
        frame.setExpanded(true);
        refresh.run();
        rowOf(key).ifPresent(Row::reveal);
        return true;
    }

    private Optional<Row> rowOf(String key) {
        return Optional.ofNullable(rows.get(key));
    }

    private boolean hasRowsFor(List<Setting> settings) {
        return settings.size() == rows.size()
                && settings.stream()
                        .allMatch(setting -> rowOf(setting.key())
                                .filter(row -> row.suits(setting))
                                .isPresent());
    }

    private void createRows() {
        List.of(body.getChildren()).forEach(Control::dispose);
        rows.clear();
        GC measure = new GC(body);
        int labelWidth = offered.stream()
                .mapToInt(setting -> measure.textExtent(setting.title() + ": ").x)
                .reduce((int) (LABEL_CHARACTERS * measure.getFontMetrics().getAverageCharacterWidth()), Math::max);
        measure.dispose();
        offered.forEach(setting -> rows.put(setting.key(), new Row(body, setting, labelWidth, context)));
    }
}
