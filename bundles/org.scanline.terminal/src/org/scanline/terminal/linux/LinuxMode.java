package org.scanline.terminal.linux;

/** The switches of a {@link LinuxTerminal}. */
public enum LinuxMode {
    UTF_8,
    AUTOWRAP,
    CURSOR_VISIBLE,
    KEY_REPEAT,
    DISPLAY_CONTROLS,
    SET_HIGH_BIT,
    INSERT,
    ORIGIN,
    /** A line feed also returns the cursor, and Return also sends a line feed. */
    NEWLINE,
    REVERSE_SCREEN,
    APPLICATION_CURSOR_KEYS,
    APPLICATION_KEYPAD,
    REPORT_MOUSE_PRESSES,
    REPORT_MOUSE_RELEASES
}
