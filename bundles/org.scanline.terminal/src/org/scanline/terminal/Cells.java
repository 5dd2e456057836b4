package org.scanline.terminal;

/** A cell is a {@code char} laid out as in text-mode memory: the glyph in the low byte, the attribute above it. */
public final class Cells {

    private static final int BYTE = 0xFF;

    private Cells() {}

    /** The cell that shows a glyph with an attribute, both from 0 to 255. */
    public static char of(int glyph, int attribute) {
        return (char) (attribute << Byte.SIZE | glyph);
    }

    /** The glyph number of a cell. */
    public static int glyph(char cell) {
        return cell & BYTE;
    }

    /** The attribute byte of a cell. */
    public static int attribute(char cell) {
        return cell >>> Byte.SIZE;
    }

    /** An attribute with its foreground and background colours exchanged; bright and blink stay where they are. */
    public static int swapColours(int attribute) {
        return attribute & 0x88 | (attribute & 0x07) << 4 | (attribute & 0x70) >>> 4;
    }

    /** Converts a colour from 0 to 15 between ANSI order, where 1 is red, and PC order, where 1 is blue. */
    public static int ansiColour(int colour) {
        return colour & 0b1010 | (colour & 1) << 2 | (colour & 4) >>> 2;
    }
}
