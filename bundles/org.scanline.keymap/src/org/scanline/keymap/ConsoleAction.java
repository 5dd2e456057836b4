package org.scanline.keymap;

/**
 * Something that a key asks of the console, as opposed to bytes for the tty.
 *
 * @param number what the kind says it is, else 0
 */
public record ConsoleAction(Kind kind, int number) {
    /** The requests of all three drivers. */
    public enum Kind {
        /** The number counts screens from 0. */
        SWITCH_SCREEN,
        NEXT_SCREEN,
        PREVIOUS_SCREEN,
        /** The screen that was shown before this one. */
        LAST_SCREEN,
        SCROLL_BACK,
        SCROLL_FORWARD,
        /** Scroll Lock was toggled. */
        SCROLL_LOCK,
        /** The bytes are the string of the function key with this number; syscons browses its history with some. */
        FUNCTION_KEY,
        /** One of pcvt's own functions, by the number of its function key. */
        SYSTEM_FUNCTION,
        BELL,
        PASTE,
        SCREEN_SAVER,
        BREAK,
        REBOOT,
        HALT,
        POWER_OFF,
        SUSPEND,
        DEBUGGER,
        PANIC,
        SECURE_ATTENTION,
        SIGNAL_INIT
    }

    public static ConsoleAction of(Kind kind) {
        return new ConsoleAction(kind, 0);
    }
}
