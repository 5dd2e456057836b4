package org.scanline.keymap;

import java.util.OptionalInt;
import org.scanline.hardware.keyboard.KeyEvent;
import org.scanline.keymap.table.KeyNumbering;

/** A driver's keyboard state machine. Not thread-safe. */
public interface KeyTranslator {
    KeyNumbering numbering();

    /** Takes a press, which includes each auto-repeat, or a release of the key with this number. */
    Keystroke translate(int number, boolean down);

    /** A key that the driver has no number for does nothing. */
    default Keystroke translate(KeyEvent event) {
        OptionalInt number = numbering().number(event.key());
        return number.isPresent() ? translate(number.getAsInt(), event.down()) : Keystroke.silent(0, event.down());
    }
}
