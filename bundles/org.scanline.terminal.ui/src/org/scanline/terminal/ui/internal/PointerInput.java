package org.scanline.terminal.ui.internal;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.scanline.console.MouseEvent;
import org.scanline.ui.live.LiveConsole;

/**
 * The mouse on the canvas. It goes to a driver that has a mouse; otherwise, and with Shift, it marks text. Ctrl-click
 * goes to the glyph.
 */
final class PointerInput {
    private static final int LEFT = 1;
    private static final int MIDDLE = 2;
    private static final int RIGHT = 3;

    private final LiveConsole live;
    private final ScreenCanvas canvas;
    private final Set<Integer> givenToDriver = new HashSet<>();
    private int anchor = -1;

    PointerInput(LiveConsole live, ScreenCanvas canvas, Runnable paste, Menu menu) {
        this.live = live;
        this.canvas = canvas;
        Control control = canvas.control();
        control.addListener(SWT.MouseMove, this::move);
        control.addListener(SWT.MouseDown, event -> press(event, paste, menu));
        control.addListener(SWT.MouseUp, this::release);
        control.addListener(SWT.MouseExit, event -> live.pointAway());
    }

    private void move(Event event) {
        int cell = canvas.cellNear(event.x, event.y);
        if (cell >= 0 && canvas.showsPictureAt(event.x, event.y)) {
            live.pointAt(cell / canvas.columns(), cell % canvas.columns());
        } else {
            live.pointAway();
        }
        if (anchor >= 0 && (event.stateMask & SWT.BUTTON1) != 0) {
            canvas.select(new TextSelection(anchor, cell));
        } else if (live.console().hasMouse()) {
            report(event, 0, 0);
        }
    }

    private void press(Event event, Runnable paste, Menu menu) {
        canvas.control().setFocus();
        if (event.button == LEFT && (event.stateMask & SWT.MOD1) != 0) {
            move(event);
            live.pointedCell().ifPresent(live::revealGlyph);
        } else if (live.console().hasMouse() && (event.stateMask & SWT.SHIFT) == 0 && event.button <= RIGHT) {
            canvas.select(TextSelection.NONE);
            givenToDriver.add(event.button);
            report(event, event.button, Math.max(1, event.count));
        } else if (event.button == LEFT) {
            canvas.select(TextSelection.NONE);
            anchor = canvas.cellNear(event.x, event.y);
        } else if (event.button == MIDDLE) {
            paste.run();
        } else if (event.button == RIGHT) {
            menu.setVisible(true);
        }
    }

    private void release(Event event) {
        anchor = -1;
        if (givenToDriver.remove(event.button)) {
            report(event, event.button, 0);
        }
    }

    private void report(Event event, int button, int clicks) {
        Point pixel = canvas.toFrame(event.x, event.y);
        live.console().mouse(new MouseEvent(pixel.x, pixel.y, button, clicks));
    }
}
