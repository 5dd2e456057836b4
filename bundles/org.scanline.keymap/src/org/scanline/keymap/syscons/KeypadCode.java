package org.scanline.keymap.syscons;

import java.util.List;
import java.util.OptionalInt;

/** Types a character by its decimal code on the keypad while left Alt is down, whatever the keymap says of that key. */
final class KeypadCode {
    private static final int LEFT_ALT = 56;
    private static final int HIGHEST = 255;
    private static final List<Integer> DIGIT_KEYS = List.of(82, 79, 80, 81, 75, 76, 77, 71, 72, 73);

    private boolean composing;
    private int value;

    /** What becomes of a key event. */
    enum Verdict {
        PASS,
        CONSUMED,
        ERROR
    }

    Verdict filter(int key, boolean down) {
        if (key == LEFT_ALT) {
            if (down ? !composing : value > HIGHEST) {
                value = 0;
            }
            composing = down;
            return Verdict.PASS;
        }
        int digit = DIGIT_KEYS.indexOf(key);
        if (!composing || digit < 0 && value == 0) {
            return Verdict.PASS;
        }
        if (digit < 0) {
            composing = false;
            value = 0;
            return Verdict.ERROR;
        }
        if (down) {
            value = Math.min(value * 10 + digit, HIGHEST + 1);
        }
        return down && value > HIGHEST ? Verdict.ERROR : Verdict.CONSUMED;
    }

    /** The character that the release of Alt has completed. */
    OptionalInt finished() {
        if (composing || value == 0) {
            return OptionalInt.empty();
        }
        int character = value;
        value = 0;
        return OptionalInt.of(character);
    }
}
