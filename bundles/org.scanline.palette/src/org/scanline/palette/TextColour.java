package org.scanline.palette;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * One of the sixteen text colours. Escape sequences and attribute bytes number them differently, so there is no plain
 * "index": ask for {@link #ansi()} or {@link #vga()}.
 */
public enum TextColour {
    BLACK,
    RED,
    GREEN,
    BROWN,
    BLUE,
    MAGENTA,
    CYAN,
    LIGHT_GREY,
    DARK_GREY,
    LIGHT_RED,
    LIGHT_GREEN,
    YELLOW,
    LIGHT_BLUE,
    LIGHT_MAGENTA,
    LIGHT_CYAN,
    WHITE;

    public static final int COUNT = 16;

    /** In ANSI order. */
    public static final List<TextColour> ALL = List.of(values());

    private static final int BROWN_DAC_ENTRY = 20;
    private static final int BRIGHT_DAC_OFFSET = 48;

    public static TextColour ofAnsi(int number) {
        return ALL.get(number);
    }

    public static TextColour ofVga(int nibble) {
        return ALL.get(exchangeRedAndBlue(nibble));
    }

    /** The number in escape sequences and terminal themes, where red is 1. */
    public int ansi() {
        return ordinal();
    }

    /** The nibble in an attribute byte, where blue is 1. */
    public int vga() {
        return exchangeRedAndBlue(ordinal());
    }

    boolean isBright() {
        return ordinal() >= DARK_GREY.ordinal();
    }

    /** The DAC entry that shows this colour while the attribute controller is as the BIOS left it. */
    public int biosDacEntry() {
        if (this == BROWN) {
            return BROWN_DAC_ENTRY;
        }
        return isBright() ? BRIGHT_DAC_OFFSET + vga() : vga();
    }

    /** Such as "light red". */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** The label as pcvt's scon spells it, such as "lightred". */
    public String word() {
        return label().replace(" ", "");
    }

    /** The colour of this {@link #word()}, in any case and with either spelling of grey. */
    public static Optional<TextColour> named(String word) {
        String wanted = word.toLowerCase(Locale.ROOT).replace("gray", "grey");
        return ALL.stream().filter(colour -> colour.word().equals(wanted)).findFirst();
    }

    private static int exchangeRedAndBlue(int number) {
        return number & ~0b101 | (number & 1) << 2 | number >> 2 & 1;
    }
}
