package org.scanline.keymap.linux;

import org.scanline.keymap.linux.LinuxKeyState.Flag;
import org.scanline.keymap.table.LinuxTable;

/** What the cursor keys and the keypad send. Each character of a result is a byte. */
final class Keypad {
    private static final String ARROWS = "BDCA";
    private static final String APPLICATION = "pqrstuvwxylSRQMnnm";
    private static final String NUMERIC = "0123456789+-*/\r,.?";

    /** The values of the editing keys' strings. */
    private static final int FIND = 20;

    private static final int INSERT = 21;
    private static final int REMOVE = 22;
    private static final int SELECT = 23;
    private static final int PRIOR = 24;
    private static final int NEXT = 25;

    private Keypad() {}

    static String arrow(int value, LinuxKeyState console) {
        return value < ARROWS.length() ? sequence(ARROWS.charAt(value), console.has(Flag.APPLICATION_CURSOR_KEYS)) : "";
    }

    static String enter(LinuxKeyState console) {
        return console.has(Flag.NEWLINE) ? "\r\n" : "\r";
    }

    static String key(int value, boolean shifted, LinuxKeyState console, LinuxTable table) {
        if (value >= NUMERIC.length()) {
            return "";
        }
        if (console.has(Flag.APPLICATION_KEYPAD) && !shifted) {
            return sequence(APPLICATION.charAt(value), true);
        }
        char legend = NUMERIC.charAt(value);
        if (legend == '\r') {
            return enter(console);
        }
        return console.has(Flag.NUM_LOCK) ? String.valueOf(legend) : withoutNumLock(legend, console, table);
    }

    static String sequence(char last, boolean application) {
        return (application ? "\033O" : "\033[") + last;
    }

    private static String withoutNumLock(char legend, LinuxKeyState console, LinuxTable table) {
        return switch (legend) {
            case '0' -> table.string(INSERT);
            case '1' -> table.string(SELECT);
            case '2', '4', '6', '8' -> arrow((legend - '2') / 2, console);
            case '3' -> table.string(NEXT);
            case '5' -> sequence('G', console.has(Flag.APPLICATION_KEYPAD));
            case '7' -> table.string(FIND);
            case '9' -> table.string(PRIOR);
            case ',', '.' -> table.string(REMOVE);
            default -> String.valueOf(legend);
        };
    }
}
