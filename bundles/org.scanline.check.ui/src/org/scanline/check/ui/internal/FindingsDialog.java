package org.scanline.check.ui.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.scanline.formats.Prose;
import org.scanline.formats.Severity;
import org.scanline.ui.Document;
import org.scanline.ui.Mark;
import org.scanline.ui.widgets.Banner;
import org.scanline.ui.widgets.Controls;
import org.scanline.ui.widgets.Scroller;

/** The findings of one file in full, with their quick fixes. It follows them as they are fixed. */
final class FindingsDialog extends Dialog {
    private static final int WIDTH = 600;
    private static final int MOST_HEIGHT = 440;

    /** A fix may bring up a longer finding. */
    private static final int SPARE_HEIGHT = 40;

    private final Document<?> document;

    FindingsDialog(Shell parent, Document<?> document) {
        super(parent);
        this.document = document;
    }

    /** Such as "1 error, 2 warnings". */
    static String summaryOf(Document<?> document) {
        List<String> counts = new ArrayList<>();
        for (Severity severity : Severity.values()) {
            long count = document.marks().stream()
                    .filter(mark -> mark.severity() == severity)
                    .count();
            if (count > 0) {
                counts.add(Prose.count(count, severity == Severity.INFO ? "note" : severity.label()));
            }
        }
        return counts.isEmpty() ? "No findings" : String.join(", ", counts);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Findings in " + document.path().getFileName());
        Composite area = (Composite) super.createDialogArea(parent);
        Label heading = Controls.label(area, "");
        GridDataFactory.fillDefaults().applyTo(heading);
        Scroller list = new Scroller(area);
        GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(list.content());
        document.onMarks(() -> show(heading, list)).endWith(area);
        show(heading, list);
        int height = Math.min(list.content().computeSize(WIDTH, SWT.DEFAULT).y + SPARE_HEIGHT, MOST_HEIGHT);
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, height).applyTo(list.control());
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
    }

    private void show(Label heading, Scroller list) {
        String system = LiveChecks.get()
                .targetOf(document)
                .map(target -> " for " + target.title())
                .orElse("");
        heading.setText(summaryOf(document) + system + ".");
        List.of(list.content().getChildren()).forEach(Control::dispose);
        document.marks().stream()
                .sorted(Comparator.comparing(Mark::severity))
                .forEach(mark -> new Banner(list.content()).show(List.of(withWayThere(mark))));
        list.reflow();
        list.content().setFocus();
    }

    /** Each finding gets one link to its place, and following that closes the dialog. */
    private Mark withWayThere(Mark mark) {
        List<Mark.Fix> links = new ArrayList<>(mark.fixes());
        if (!mark.spots().isEmpty() && links.stream().noneMatch(link -> link.apply() instanceof Reveal)) {
            links.add(new Mark.Fix("Show it", new Reveal(document.path(), mark.spots())));
        }
        links.replaceAll(link -> link.apply() instanceof Reveal
                ? new Mark.Fix(link.label(), () -> {
                    close();
                    link.apply().run();
                })
                : link);
        return new Mark(mark.severity(), mark.message(), mark.spots(), links);
    }
}
