package org.scanline.ui.widgets;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.scanline.formats.Severity;

/** A row of a grid that tells the user something without stopping them. It takes no room while it has no message. */
public final class Banner {
    private static final int STRIPE = 4;

    /** A button that hides the banner and acts. */
    public record Answer(String label, Runnable action) {}

    private final Composite row;
    private Severity severity = Severity.INFO;
    private String message = "";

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
        severity = weight;
        message = text;
        List.of(row.getChildren()).forEach(Control::dispose);
        GridLayoutFactory.fillDefaults()
                .numColumns(1 + answers.length)
                .extendedMargins(STRIPE + 8, 6, 4, 5)
                .applyTo(row);
        Controls.paragraph(row, text);
        for (Answer answer : answers) {
            Controls.button(row, answer.label(), () -> {
                hide();
                answer.action().run();
            });
        }
        Controls.setShown(row, true);
        row.getParent().layout(true, true);
        row.redraw();
    }

    public void hide() {
        message = "";
        Controls.setShown(row, false);
    }
}
