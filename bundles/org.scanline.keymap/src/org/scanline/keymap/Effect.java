package org.scanline.keymap;

/** What a binding does, in terms that hold for every system. */
public enum Effect {
    NONE(""),
    /** The value is a code point. */
    CHARACTER(""),
    /** The value is the accent as a spacing character. */
    DEAD_KEY(""),
    /** Sends a string that is part of the binding. */
    TEXT(""),
    /** Sends the string of the function key whose number is the value. */
    FUNCTION_KEY("F"),
    /** Sends the value with an ESC before it, or with bit 7 set. */
    META_CHARACTER("M-"),
    /** The value is what the key types under Num Lock. */
    KEYPAD(""),
    /** The value counts screens from 1. */
    SCREEN("Scr "),
    ENTER("Enter"),
    BACK_TAB("⇤"),
    SHIFT("Shift"),
    CTRL("Ctrl"),
    ALT("Alt"),
    ALT_GR("AltGr"),
    META("Meta"),
    CAPS_LOCK("Caps"),
    NUM_LOCK("Num"),
    SHIFT_LOCK("Shift Lock"),
    ALT_GR_LOCK("AltGr Lock"),
    SCROLL_LOCK("Scroll"),
    COMPOSE("Compose"),
    UP("↑"),
    DOWN("↓"),
    LEFT("←"),
    RIGHT("→"),
    HOME("Home"),
    END("End"),
    PAGE_UP("PgUp"),
    PAGE_DOWN("PgDn"),
    INSERT("Ins"),
    DELETE("Del"),
    NEXT_SCREEN("Next Scr"),
    PREVIOUS_SCREEN("Prev Scr"),
    LAST_SCREEN("Last Scr"),
    SCROLL_BACK("Back"),
    SCROLL_FORWARD("Forward"),
    REBOOT("Reboot"),
    HALT("Halt"),
    POWER_OFF("Off"),
    DEBUGGER("Debug"),
    PASTE("Paste"),
    /** Something that only this system has. */
    OTHER("");

    private final String label;

    Effect(String label) {
        this.label = label;
    }

    /** Whether it changes the column of other keys while held or locked. */
    public boolean isModifier() {
        return compareTo(SHIFT) >= 0 && compareTo(ALT_GR_LOCK) <= 0;
    }

    String label() {
        return label;
    }
}
