package org.scanline.ui.live;

import java.util.Arrays;
import java.util.Optional;
import org.scanline.hardware.keyboard.Key;

/** The numbers that window systems give to key positions. */
final class KeyCodes {
    /** X11 and Wayland add this to the Linux input layer's numbers, which up to F12 are the PC's scan codes. */
    private static final int X11_OFFSET = 8;

    /** The keys that type characters, by macOS virtual key code, as their legends on a US keyboard. */
    private static final String MAC_LEGENDS = "asdfhgzxcv§bqweryt123465=97-80]ou[ip\rlj'k;\\,/nm.\t `";

    private static final String[] US_ROWS = {"1234567890-=", "qwertyuiop[]", "asdfghjkl;'`", "\\zxcvbnm,./"};
    private static final String[] US_SHIFTED = {"!@#$%^&*()_+", "QWERTYUIOP{}", "ASDFGHJKL:\"~", "|ZXCVBNM<>?"};
    private static final Key[] ROW_STARTS = {Key.DIGIT_1, Key.Q, Key.A, Key.BACKSLASH};

    private KeyCodes() {}

    static Optional<Key> ofX11(int code) {
        int number = code - X11_OFFSET;
        return Key.withScanCode(
                switch (number) {
                    // No keyboard has 84; X11 keeps it for an AltGr that programs press.
                    case 84, 100 -> Key.RIGHT_ALT.scanCode();
                    case 89 -> Key.RO.scanCode();
                    case 92 -> Key.HENKAN.scanCode();
                    case 93 -> Key.KANA.scanCode();
                    case 94 -> Key.MUHENKAN.scanCode();
                    case 96 -> Key.KEYPAD_ENTER.scanCode();
                    case 97 -> Key.RIGHT_CTRL.scanCode();
                    case 98 -> Key.KEYPAD_DIVIDE.scanCode();
                    case 99 -> Key.PRINT_SCREEN.scanCode();
                    case 101 -> Key.ENTER.scanCode(); // Line Feed
                    case 102 -> Key.HOME.scanCode();
                    case 103 -> Key.UP.scanCode();
                    case 104 -> Key.PAGE_UP.scanCode();
                    case 105 -> Key.LEFT.scanCode();
                    case 106 -> Key.RIGHT.scanCode();
                    case 107 -> Key.END.scanCode();
                    case 108 -> Key.DOWN.scanCode();
                    case 109 -> Key.PAGE_DOWN.scanCode();
                    case 110 -> Key.INSERT.scanCode();
                    case 111 -> Key.DELETE.scanCode();
                    case 119 -> Key.PAUSE.scanCode();
                    case 124 -> Key.YEN.scanCode();
                    case 125 -> Key.LEFT_WINDOWS.scanCode();
                    case 126 -> Key.RIGHT_WINDOWS.scanCode();
                    case 127 -> Key.MENU.scanCode();
                    default -> number <= Key.F12.scanCode() ? number : 0;
                });
    }

    /** Only the keys that type characters, since only they move with the layout. */
    static Optional<Key> ofMac(int code) {
        if (code < 0 || code >= MAC_LEGENDS.length()) {
            return Optional.empty();
        }
        char legend = MAC_LEGENDS.charAt(code);
        return legend == '§' ? Optional.of(Key.ISO_EXTRA) : ofUsLegend(legend);
    }

    /** The key that has this character on a US keyboard, with or without Shift. */
    static Optional<Key> ofUsLegend(int legend) {
        for (int row = 0; row < US_ROWS.length; row++) {
            int column = Math.max(US_ROWS[row].indexOf(legend), US_SHIFTED[row].indexOf(legend));
            if (column >= 0) {
                return Key.withScanCode(ROW_STARTS[row].scanCode() + column);
            }
        }
        return Optional.empty();
    }

    static boolean needsUsShift(int legend) {
        return Arrays.stream(US_SHIFTED).anyMatch(row -> row.indexOf(legend) >= 0);
    }
}
