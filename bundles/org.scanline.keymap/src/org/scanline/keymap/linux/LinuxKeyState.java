package org.scanline.keymap.linux;

import java.util.EnumSet;
import java.util.Set;

/** The part of the keyboard's state that each virtual console has for itself. */
public final class LinuxKeyState {
    /** A lock or a mode. */
    public enum Flag {
        CAPS_LOCK,
        NUM_LOCK,
        SCROLL_LOCK,
        APPLICATION_CURSOR_KEYS,
        APPLICATION_KEYPAD,
        /** Return also sends a line feed. */
        NEWLINE,
        /** A key that is held down types only once. */
        NO_REPEAT,
        /** Meta sets the top bit instead of sending ESC first. */
        META_BIT,
        /** Characters are sent as single bytes instead of UTF-8. */
        EIGHT_BIT
    }

    private final Set<Flag> flags = EnumSet.noneOf(Flag.class);

    /** Column bits that lock keys have inverted. */
    int locked;

    /** Column bits that sticky keys have set for the next key. */
    int sticky;

    public boolean has(Flag flag) {
        return flags.contains(flag);
    }

    public void set(Flag flag, boolean on) {
        if (on) {
            flags.add(flag);
        } else {
            flags.remove(flag);
        }
    }

    /** Releases every lock, as a reset of the terminal does. */
    public void unlock() {
        flags.removeAll(EnumSet.of(Flag.CAPS_LOCK, Flag.NUM_LOCK, Flag.SCROLL_LOCK));
        locked = 0;
        sticky = 0;
    }

    void toggle(Flag flag) {
        set(flag, !has(flag));
    }
}
