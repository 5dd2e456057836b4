package org.scanline.keymap.pcvt;

import org.scanline.keymap.ConsoleAction.Kind;

/** What F1 to F12 do, which depends on how the driver was built. */
public enum FunctionKeys {
    /** OpenBSD 2.7: F1 to F4 are PF1 to PF4, and Ctrl+Alt selects a screen. */
    OPENBSD,
    /** The classic default: F1 to F8 follow the HP labels, and F9 to F12 select screens. */
    HP,
    /** {@code PCVT_VT220KEYB}: F6 to F12 are where a VT220 has them. */
    VT220;

    /** The number of the {@link Kind#SYSTEM_FUNCTION} that hides or shows the labels; 1 to 8 are the labels' own. */
    public static final int TOGGLE_LABELS = 9;

    public static final int TOGGLE_HP_MODE = 11;

    private static final int LABELS = 8;

    // The DEC numbers of the keys that F1, F2 and so on stand for.
    private static final int[] OPENBSD_PLAIN = {0, 0, 0, 0, 17, 18, 19, 20, 21, 29, 23, 24};
    private static final int[] IN_PLACE = {0, 0, 0, 0, 0, 17, 18, 19, 20, 21, 23, 24};
    private static final int[] UPPER_BANK = {23, 24, 25, 26, 28, 29, 31, 32, 33, 34};
    private static final int[] HP_PLAIN = {17, 18, 19, 20, 21, 23, 24, 25};
    private static final int[] HP_ALT = {26, 28, 29, 31, 32, 33, 34, 35};
    private static final int[] HP_ALT_SHIFT = {26, 28, 29, 30, 31, 32, 33, 34};

    /** What F1 to F12 send without modifiers on OpenBSD. */
    public static String usualString(int key) {
        return key <= 4 ? "\033O" + (char) ('O' + key) : sequence(OPENBSD_PLAIN[key - 1]);
    }

    /** {@code key} counts from 1. */
    void press(int key, boolean ctrl, boolean shift, boolean alt, PcvtModes screen, Output out) {
        if (ctrl) {
            control(key, alt, screen, out);
        } else if (this == HP) {
            hp(key, shift, alt, screen, out);
        } else if (shift) {
            shifted(key, alt, screen, out);
        } else if (alt) {
            out.send(key <= UPPER_BANK.length ? sequence(UPPER_BANK[key - 1]) : key == 11 ? "\217P" : "\217Q");
        } else if (this == OPENBSD) {
            out.send(usualString(key));
        } else if (key <= 4) {
            out.ask(Kind.SWITCH_SCREEN, key - 1);
        } else if (key == 5) {
            out.ask(Kind.NEXT_SCREEN, 0);
        } else {
            out.send(sequence(IN_PLACE[key - 1]));
        }
    }

    private void control(int key, boolean alt, PcvtModes screen, Output out) {
        if (this != VT220 && alt) {
            out.ask(Kind.SWITCH_SCREEN, key - 1);
        } else if (this == VT220 && (key <= LABELS ? screen.hasSystemLabels() : key <= TOGGLE_HP_MODE)) {
            out.ask(Kind.SYSTEM_FUNCTION, key);
        }
    }

    private static void shifted(int key, boolean alt, PcvtModes screen, Output out) {
        if (alt ? key <= UPPER_BANK.length : key > 5) {
            int number = alt ? UPPER_BANK[key - 1] : IN_PLACE[key - 1];
            out.send(screen.userKey(number).orElse(sequence(number)));
        } else if (!alt) {
            out.ask(key == 5 ? Kind.PREVIOUS_SCREEN : Kind.SWITCH_SCREEN, key == 5 ? 0 : key + 3);
        }
    }

    private static void hp(int key, boolean shift, boolean alt, PcvtModes screen, Output out) {
        if (shift) {
            if (key <= LABELS) {
                screen.userKey((alt ? HP_ALT_SHIFT : HP_PLAIN)[key - 1]).ifPresent(out::send);
            }
        } else if (key > LABELS && !alt) {
            out.ask(Kind.SWITCH_SCREEN, key - LABELS - 1);
        } else if (key > TOGGLE_HP_MODE) {
            out.ask(Kind.NEXT_SCREEN, 0);
        } else if (key > LABELS) {
            out.ask(Kind.SYSTEM_FUNCTION, key);
        } else if (!screen.isHpMode() || !screen.hasSystemLabels()) {
            out.send(sequence((alt ? HP_ALT : HP_PLAIN)[key - 1]));
        } else if (!alt) {
            out.ask(Kind.SYSTEM_FUNCTION, key);
        }
    }

    private static String sequence(int number) {
        return "\033[" + number + "~";
    }
}
