package org.scanline.palette;

import java.util.function.IntUnaryOperator;

/** How finely a system keeps a colour, and so what it really shows when asked for one. */
public enum Depth {
    /** A framebuffer console. */
    EIGHT_BITS("8-bit framebuffer", level -> level),
    /** Any text mode on VGA. */
    VGA_DAC("6-bit VGA DAC", level -> Rgb.widen(Rgb.narrow(level))),
    /** FreeBSD's vt, which rounds down to whole percents and down again to 8 bits. */
    WHOLE_PERCENTS("FreeBSD vt percents", level -> level * 100 / Rgb.MAX * Rgb.MAX / 100),
    /** The nearest of the EGA's 64 colours. */
    EGA("2-bit EGA", level -> (level + 0x2A) / 0x55 * 0x55);

    private final String label;
    private final IntUnaryOperator level;

    Depth(String label, IntUnaryOperator level) {
        this.label = label;
        this.level = level;
    }

    public String label() {
        return label;
    }

    public int shown(int rgb) {
        return Rgb.ofChannels(channel -> level.applyAsInt(Rgb.channel(rgb, channel)));
    }
}
