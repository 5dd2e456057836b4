package org.scanline.console.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.ui.Document;
import org.scanline.ui.widgets.Banner;
import org.scanline.ui.widgets.Scroller;

/** A configuration as fields. It offers only the keys and choices of the driver, and shows findings under their keys. */
public final class Form {
    private final Document<Configuration> document;
    private final Composite page;
    private final Scroller scroller;
    private final Banner strays;
    private final List<Section> sections = new ArrayList<>();
    private List<Object> laidOutFor = List.of();

    /** @param status takes remarks for the status line */
    public Form(Composite parent, Document<Configuration> document, Consumer<String> status) {
        this.document = document;
        page = new Composite(parent, SWT.NONE);
        page.setLayout(new FillLayout());
        scroller = new Scroller(page);
        GridLayoutFactory.fillDefaults().margins(10, 6).spacing(0, 8).applyTo(scroller.content());
        strays = new Banner(scroller.content());
        Context context = new Context(new Edits(document, status), scroller, status);
        for (Topic topic : Topic.values()) {
            sections.add(new Section(topic, context, this::show));
        }
        document.onChange(this::show).endWith(page);
        document.onMarks(this::show).endWith(page);
        show();
    }

    public Control control() {
        return page;
    }

    public void setFocus() {
        page.setFocus();
    }

    /** Goes to the field of a key; false if there is none. */
    public boolean reveal(String key) {
        return sections.stream().anyMatch(section -> section.reveal(key));
    }

    private void show() {
        Configuration configuration = document.value().at(document.path());
        List<Setting> settings = configuration.settings().stream()
                .filter(setting -> !setting.key().equals(Setting.FORMAT))
                .toList();
        sections.forEach(section -> section.show(settings, configuration, document.marks()));

        // An edit here would replace typed text that is only half written.
        boolean readable = document.failure().isEmpty();
        scroller.content().setEnabled(readable);
        strays.show(document.marks().stream()
                .filter(mark -> readable && settings.stream().noneMatch(setting -> Row.concerns(mark, setting)))
                .toList());
        layOut(settings, configuration);
    }

    /** Laying out all rows is too slow for each keystroke, so it waits for something that can change their sizes. */
    private void layOut(List<Setting> settings, Configuration configuration) {
        List<Object> shape = new ArrayList<>(List.of(document.marks(), document.failure()));
        sections.forEach(section -> shape.add(section.isOpen()));
        for (Setting setting : settings) {
            shape.add(setting.kind().namesFiles() ? configuration.list(setting.key()) : setting);
        }
        if (!shape.equals(laidOutFor)) {
            laidOutFor = shape;
            scroller.reflow();
        }
    }
}
