package org.scanline.keymap;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/** What changes the meaning of other keys. The first eight are in the order of Linux's column bits. */
public enum Modifier {
    SHIFT("Shift"),
    ALT_GR("AltGr"),
    CTRL("Ctrl"),
    ALT("Alt"),
    LEFT_SHIFT("ShiftL"),
    RIGHT_SHIFT("ShiftR"),
    LEFT_CTRL("CtrlL"),
    RIGHT_CTRL("CtrlR"),
    META("Meta"),
    CAPS_LOCK("Caps Lock"),
    NUM_LOCK("Num Lock"),
    SCROLL_LOCK("Scroll Lock"),
    SHIFT_LOCK("Shift Lock"),
    ALT_GR_LOCK("AltGr Lock");

    private static final int COLUMN_BITS = 8;

    private final String label;

    Modifier(String label) {
        this.label = label;
    }

    /** The modifiers whose weights add up to this column of a Linux keymap. */
    public static Set<Modifier> ofColumn(int column) {
        Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
        for (int bit = 0; bit < COLUMN_BITS; bit++) {
            if ((column >> bit & 1) != 0) {
                modifiers.add(values()[bit]);
            }
        }
        return modifiers;
    }

    /** "Shift+AltGr", or "Plain" for none. */
    public static String label(Set<Modifier> modifiers) {
        return modifiers.isEmpty()
                ? "Plain"
                : modifiers.stream().sorted().map(modifier -> modifier.label).collect(Collectors.joining("+"));
    }

    public String label() {
        return label;
    }
}
