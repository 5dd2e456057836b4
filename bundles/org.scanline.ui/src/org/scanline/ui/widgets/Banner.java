package org.scanline.ui.widgets;

import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.scanline.formats.Severity;
import org.scanline.ui.Mark;

/** A row of a grid that tells the user something without stopping them. It takes no room while it has no message. */
public final class Banner {
    private static final int STRIPE = 4;

    /** A button that hides the banner and acts. */
    public record Answer(String label, Runnable action) {}

    private final Composite row;
    private Severity severity = Severity.INFO;
    private String message = "";
    private List<Mark> marks = List.of();

    public Banner(Composite parent) {
        row = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        row.addPaintListener(event -> {
            event.gc.setBackground(Theme.of(row).of(severity));
            event.gc.fillRectangle(0, 0, STRIPE, row.getSize().y);
            event.gc.fillRectangle(0, row.getSize().y - 1, row.getSize().x, 1);
        });
        Controls.setShown(row, false);
    }

    public void show(Severity weight, String text, Answer... answers) {
        if (text.equals(message)) {
            return;
        }
        clear(weight, 1 + answers.length);
        message = text;
        Controls.paragraph(row, text);
        for (Answer answer : answers) {
            Controls.button(row, answer.label(), () -> {
                hide();
                answer.action().run();
            });
        }
        appear();
    }

    /** Shows findings, the gravest first, each with links to its quick fixes. Without any it hides. */
    public void show(List<Mark> found) {
        if (found.isEmpty()) {
            hide();
        } else if (!found.equals(marks)) {
            List<Mark> sorted =
                    found.stream().sorted(Comparator.comparing(Mark::severity)).toList();
            clear(sorted.get(0).severity(), 1);
            marks = List.copyOf(found);
            for (Mark mark : sorted) {
                Controls.paragraph(row, mark.message());
                mark.fixes().forEach(this::offer);
            }
            appear();
        }
    }

    public void hide() {
        message = "";
        marks = List.of();
        Controls.setShown(row, false);
    }

    private void offer(Mark.Fix fix) {
        Link link = Controls.link(row, fix.label(), fix.apply());
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(link);
    }

    private void clear(Severity weight, int columns) {
        severity = weight;
        message = "";
        marks = List.of();
        List.of(row.getChildren()).forEach(Control::dispose);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .extendedMargins(STRIPE + 8, 6, 4, 5)
                .applyTo(row);
    }

    private void appear() {
        Controls.setShown(row, true);
        row.getParent().layout(true, true);
        row.redraw();
    }
}
