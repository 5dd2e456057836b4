package org.scanline.terminal.ui.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.scanline.ui.live.Lamps;
import org.scanline.ui.live.LiveConsole;
import org.scanline.ui.live.ShownCell;
import org.scanline.ui.widgets.Controls;

/** The row below the screen: a tab for each virtual screen, a line of information, and the keyboard's lamps. */
final class StatusRow {
    private final LiveConsole live;
    private final ScreenCanvas canvas;
    private final ScreenTabs tabs;
    private final CLabel information;
    private final Lamps lamps;

    StatusRow(Composite parent, LiveConsole live, Programs programs, ScreenCanvas canvas) {
        this.live = live;
        this.canvas = canvas;
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(4, 1)
                .spacing(6, 0)
                .applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        tabs = new ScreenTabs(row, live, programs::hasShell, canvas.control());
        information = new CLabel(row, SWT.NONE);
        information.setMargins(0, 0, 0, 0);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(information);
        lamps = new Lamps(row);
        canvas.onRescale(this::inform);
        canvas.control().addListener(SWT.FocusIn, event -> inform());
        canvas.control().addListener(SWT.FocusOut, event -> row.getDisplay().asyncExec(this::inform));
    }

    void follow() {
        tabs.follow();
        lamps.show(live.console().inspect((adapter, keyboard) -> keyboard.leds()));
        inform();
    }

    private void inform() {
        if (information.isDisposed()) {
            return;
        }
        String usual = canvas.control().isFocusControl() ? "Ctrl+Tab leaves the console" : subject();
        String text =
                Controls.literal(live.pointedCell().map(StatusRow::describe).orElse(usual));
        if (!text.equals(information.getText())) {
            information.setText(text);
        }
    }

    private String subject() {
        String name =
                live.subject().map(file -> String.valueOf(file.getFileName())).orElse("Default console");
        return "%s, %d%%".formatted(name, Math.round(100 * canvas.scale()));
    }

    private static String describe(ShownCell cell) {
        return "Glyph %02X, U+%04X. Ctrl-click to edit".formatted(cell.slot(), Math.max(0, cell.character()));
    }
}
