package org.scanline.keymap.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** The legends of a US keyboard, from which each system's built-in table is computed. */
final class UsKeys {
    static final String ESC = "\033";

    /** The keypad from scan code 71 on. */
    static final String KEYPAD = "789-456+1230.";

    static final int KEYPAD_START = 71;

    /** A key that types a character, by its scan code. */
    record Legend(int scanCode, char plain, char shifted) {
        boolean isLetter() {
            return Character.isLetter(plain);
        }

        /** The control character that ASCII pairs with one of the two legends, or -1. */
        int control() {
            if (shifted >= '@' && shifted <= '_') {
                return shifted & 0x1F;
            }
            return plain >= '[' && plain <= ']' ? plain & 0x1F : -1;
        }
    }

    private UsKeys() {}

    static List<Legend> legends() {
        List<Legend> legends = new ArrayList<>();
        addRow(legends, 2, "1234567890-=", "!@#$%^&*()_+");
        addRow(legends, 16, "qwertyuiop[]", "QWERTYUIOP{}");
        addRow(legends, 30, "asdfghjkl;'`", "ASDFGHJKL:\"~");
        addRow(legends, 43, "\\zxcvbnm,./", "|ZXCVBNM<>?");
        return legends;
    }

    /** The scan code of F1 to F12. */
    static int functionKey(int number) {
        return number <= 10 ? 58 + number : 76 + number;
    }

    /** The letter with a combining mark, as one character. */
    static int accented(int letter, char mark) {
        return Normalizer.normalize(Character.toString(letter) + mark, Normalizer.Form.NFC)
                .charAt(0);
    }

    private static void addRow(List<Legend> legends, int firstScanCode, String plain, String shifted) {
        for (int i = 0; i < plain.length(); i++) {
            legends.add(new Legend(firstScanCode + i, plain.charAt(i), shifted.charAt(i)));
        }
    }
}
