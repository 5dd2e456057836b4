package org.scanline.palette;

import java.util.List;

/** The palettes that come with the product, each with its {@link Palette#name()}. */
public final class BuiltInPalettes {
    /** What a VGA card shows. */
    public static final Palette VGA = Palette.VGA.named("VGA");

    /** The kernel's defaults, which are the VGA's colours. */
    static final Palette LINUX = Palette.VGA.named("Linux");

    /** What vt shows when loader.conf sets no colours. */
    public static final Palette FREEBSD_VT = percents(new int[][] {
                {0, 0, 0},
                {50, 0, 0},
                {0, 50, 0},
                {77, 63, 0},
                {20, 40, 64},
                {50, 0, 50},
                {0, 50, 50},
                {75, 75, 75},
                {18, 20, 21},
                {100, 0, 0},
                {0, 100, 0},
                {100, 100, 0},
                {45, 62, 81},
                {100, 0, 100},
                {0, 100, 100},
                {100, 100, 100}
            })
            .named("FreeBSD vt");

    public static final Palette GREEN_PHOSPHOR = phosphor(0x41FF61).named("Green phosphor");
    public static final Palette AMBER_PHOSPHOR = phosphor(0xFFB620).named("Amber phosphor");

    /** Every colour has a contrast of 7 or more on black, and is one that the VGA DAC shows exactly. */
    public static final Palette HIGH_CONTRAST = ansi(
                    0x000000, 0xFF7161, 0x30D341, 0xE7B220, 0x71A2FF, 0xF379F3, 0x20D3D3, 0xE3E3E3, 0x9A9A9A, 0xFFAAA2,
                    0x8AFF8A, 0xFFFF55, 0xB2CFFF, 0xFFB6FF, 0x8AFFFF, 0xFFFFFF)
            .named("High contrast");

    public static final List<Palette> ALL =
            List.of(VGA, LINUX, FREEBSD_VT, GREEN_PHOSPHOR, AMBER_PHOSPHOR, HIGH_CONTRAST);

    private BuiltInPalettes() {}

    private static Palette ansi(int... colours) {
        return Palette.of(colour -> colours[colour.ansi()]);
    }

    private static Palette percents(int[][] colours) {
        return Palette.of(colour -> Rgb.ofChannels(channel -> colours[colour.ansi()][channel] * Rgb.MAX / 100));
    }

    /** Sixteen levels of one colour, in the order in which a monochrome monitor ranks the sixteen. */
    private static Palette phosphor(int glow) {
        int[] percents = {0, 50, 62, 56, 44, 53, 66, 76, 38, 82, 91, 97, 79, 86, 94, 100};
        return Palette.of(colour -> Depth.VGA_DAC.shown(
                Rgb.ofChannels(channel -> Rgb.channel(glow, channel) * percents[colour.ansi()] / 100)));
    }
}
