package org.scanline.console.internal.syscons;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.scanline.console.MouseEvent;
import org.scanline.hardware.VideoMode;

/** Takes the reports of moused for the front terminal, and keeps the cut buffer. */
final class Mouse {
    static final int LEFT = 1;
    static final int MIDDLE = 2;
    static final int RIGHT = 4;

    /** Of the distance squared. A nudge of the desk does not stop the saver. */
    private static final int WAKING_MOTION = 400;

    private static final int TTY_QUEUE = 1024;

    private final Syscons sc;
    private final boolean cutsAndPastes;
    private final int pasteButton;

    /** Each character is a glyph. */
    private final StringBuilder cutBuffer = new StringBuilder();

    private boolean on;
    private int buttons;
    private int firstGlyph;

    Mouse(Syscons sc) {
        this.sc = sc;
        this.cutsAndPastes = sc.options.cutAndPaste();
        this.pasteButton = sc.options.on("SC_TWOBUTTON_MOUSE") ? RIGHT : MIDDLE;
        this.firstGlyph = sc.options.number("SC_MOUSE_CHAR");
    }

    boolean isOn() {
        return on;
    }

    void setOn(boolean isOn) {
        on = isOn;
        if (on) {
            sc.front().pointer().setHidden(false);
        } else {
            sc.terminals.existing().forEach(terminal -> terminal.selection().unmark());
        }
    }

    boolean isDrawn() {
        return on
                && cutsAndPastes
                && !sc.front().pointer().isHidden()
                && !sc.front().isGraphics();
    }

    int buttons() {
        return buttons;
    }

    int firstGlyph() {
        return firstGlyph;
    }

    void setFirstGlyph(int code) {
        firstGlyph = code;
        sc.display.reloadFont();
    }

    /** Plays the part of moused for an event whose place is in the adapter's picture. */
    void follow(MouseEvent event) {
        if (!sc.options.mouse()) {
            return;
        }
        VideoMode picture = sc.front().layout().picture(sc.modes);
        MousePointer pointer = sc.front().pointer();
        int dx = (event.x() - picture.left()) * Fonts.WIDTH / picture.cellPixels() - pointer.x();
        int dy = event.y() - picture.top() - pointer.y();
        if (dx != 0 || dy != 0 || event.button() == 0) {
            motion(dx, dy);
        }
        if (event.button() >= 1 && event.button() <= 3) {
            button(1 << event.button() - 1, event.clicks());
        }
    }

    void motion(int dx, int dy) {
        move(dx, dy);
        if (selects() && sc.front().selection().isDragging()) {
            cutter().drag();
        }
    }

    void action(int dx, int dy, int newButtons) {
        int changed = buttons ^ newButtons;
        buttons = newButtons;
        if ((changed & buttons) != 0) {
            sc.idle.activity();
        }
        move(dx, dy);
        if (!selects()) {
            return;
        }
        if (sc.front().selection().isDragging() && (dx != 0 || dy != 0)) {
            cutter().drag();
        }
        if (changed != 0) {
            click((buttons & LEFT) == 0 ? 0 : 1);
            if ((buttons & (MIDDLE | RIGHT)) != 0) {
                paste();
            }
        }
    }

    void button(int button, int clicks) {
        buttons = clicks > 0 ? buttons | button : buttons & ~button;
        if (clicks > 0) {
            sc.idle.activity();
        }
        if (!selects()) {
            return;
        }
        if (button == LEFT) {
            click(clicks % 4);
        } else if (button == pasteButton) {
            if (clicks > 0) {
                paste();
            }
        } else if (clicks > 0) {
            cutter().extend();
        } else if ((buttons & LEFT) == 0) {
            sc.front().selection().setDragging(false);
        }
    }

    void paste() {
        if (cutsAndPastes) {
            byte[] text = cutText();
            sc.machine.input(sc.switcher.front(), Arrays.copyOf(text, Math.min(text.length, TTY_QUEUE)));
        }
    }

    /** The cut buffer up to the first glyph 0, taken back through the screen map. */
    byte[] cutText() {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        cutBuffer.chars().takeWhile(glyph -> glyph != 0).map(sc.screenMap::code).forEach(text::write);
        return text.toByteArray();
    }

    private void move(int dx, int dy) {
        if ((double) dx * dx + (double) dy * dy >= WAKING_MOTION) {
            sc.idle.activity();
        }
        MousePointer pointer = sc.front().pointer();
        pointer.moveTo(sc.front().layout(), (long) pointer.x() + dx, (long) pointer.y() + dy);
    }

    /** Shows the pointer, as every report does, and tells whether the report is for cut and paste. */
    private boolean selects() {
        MousePointer pointer = sc.front().pointer();
        pointer.setHidden(false);
        return !pointer.tellListener(sc.machine) && isDrawn();
    }

    private void click(int count) {
        sc.front().selection().setDragging(false);
        switch (count) {
            case 1 -> cutter().start(sc.terminals.existing());
            case 2 -> cutter().selectWord();
            case 3 -> cutter().selectRow();
            default -> {
                // A release only ends the drag.
            }
        }
    }

    private Cutter cutter() {
        return new Cutter(sc.front(), cutBuffer);
    }
}
