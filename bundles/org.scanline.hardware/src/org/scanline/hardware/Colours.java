package org.scanline.hardware;

/** The fixed colours of PC monitors, as 0xRRGGBB, and the widths of a channel. */
final class Colours {
    /** The colours that an attribute can name. */
    static final int TEXT_COLOURS = 16;

    static final int EGA_COLOURS = 64;

    private static final int BROWN = 6;
    private static final int EGA_BROWN = 0x14;
    private static final int EGA_BRIGHT = 0x38;
    private static final int GREY = 0xAAAAAA;
    private static final int WHITE = 0xFFFFFF;

    private Colours() {}

    /** From 6 bits to 8, so that 63 becomes 255. */
    static int widen(int sixBits) {
        return sixBits << 2 | sixBits >> 4;
    }

    static int ofSixBits(int red, int green, int blue) {
        return widen(red & 63) << 16 | widen(green & 63) << 8 | widen(blue & 63);
    }

    /** The colour that a 6-bit DAC gives when asked for this one. */
    static int narrowed(int rgb) {
        return ofSixBits(rgb >> 18, rgb >> 10, rgb >> 2);
    }

    static int cga(int colour) {
        return ega(egaValueOf(colour));
    }

    /** Bits 2, 1, 0 give two thirds of red, green and blue, and bits 5, 4, 3 the last third. */
    static int ega(int value) {
        int rgb = 0;
        for (int channel = 0; channel < 3; channel++) {
            rgb |= (value >> channel & 1) * 0xAA + (value >> channel + 3 & 1) * 0x55 << 8 * channel;
        }
        return rgb;
    }

    /** The EGA colour that looks like this CGA one, and so its DAC entry under a VGA BIOS. */
    static int egaValueOf(int colour) {
        if (colour == BROWN) {
            return EGA_BROWN;
        }
        return colour < 8 ? colour : EGA_BRIGHT + colour - 8;
    }

    /** The value among EGA's 64 that is closest to this colour. */
    static int nearestEga(int rgb) {
        int value = 0;
        for (int channel = 0; channel < 3; channel++) {
            int thirds = ((rgb >> 8 * channel & 0xFF) + 0x2A) / 0x55;
            value |= thirds >> 1 << channel | (thirds & 1) << channel + 3;
        }
        return value;
    }

    /** On a monochrome monitor bit 3 lights a dot and bit 4 brightens it. */
    static int monochrome(int value) {
        return switch (value >> 3 & 3) {
            case 0 -> 0;
            case 3 -> WHITE;
            default -> GREY;
        };
    }
}
