package org.scanline.terminal.linux;

/**
 * What was printed in a cell, packed into an {@code int}. The kernel keeps only the text; this also keeps what was
 * looked up in the font, so that the cell can be shown with another font, and with one of more than 512 glyphs.
 */
public final class Characters {

    /** An erased cell. */
    public static final int BLANK = 0;

    static final int REPLACEMENT = 0xFFFD;

    private static final int CODE_POINT = 0x1F_FFFF;
    private static final int TRANSLATED = 1 << 24;
    private static final int SECOND_HALF = 1 << 25;
    private static final int SWAPPED = 1 << 26;

    /** Pairs of first and last code points. */
    private static final int[] WIDE = {
        0x1100, 0x115F, 0x2329, 0x232A, 0x2E80, 0x303E, 0x3040, 0xA4CF, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE10, 0xFE19,
        0xFE30, 0xFE6F, 0xFF00, 0xFF60, 0xFFE0, 0xFFE6, 0x20000, 0x2FFFD, 0x30000, 0x3FFFD
    };

    private Characters() {}

    /** The code point that copying the cell gives. */
    public static int text(int character) {
        if (character == BLANK || isSecondHalf(character)) {
            return ' ';
        }
        return isTranslated(character) ? character & 0xFF : character & CODE_POINT;
    }

    /** The code point that the font is asked for; in both cells of a wide character, that character. */
    public static int shown(int character) {
        if (character == BLANK) {
            return ' ';
        }
        return isTranslated(character) ? character >>> Byte.SIZE & Character.MAX_VALUE : character & CODE_POINT;
    }

    /** Whether this is the cell that follows a wide character. */
    public static boolean isSecondHalf(int character) {
        return (character & SECOND_HALF) != 0;
    }

    /** Whether the kernel gives a code point two cells. */
    public static boolean isWide(int codePoint) {
        for (int range = 0; range < WIDE.length && codePoint >= WIDE[range]; range += 2) {
            if (codePoint <= WIDE[range + 1]) {
                return true;
            }
        }
        return false;
    }

    /** A byte that a character table has turned into a code point of 16 bits. */
    static int translated(int code, int codePoint) {
        return TRANSLATED | codePoint << Byte.SIZE | code;
    }

    static boolean isTranslated(int character) {
        return (character & TRANSLATED) != 0;
    }

    static int secondHalf(int codePoint) {
        return SECOND_HALF | codePoint;
    }

    /** Notes that the cell's colours were swapped because the font had no glyph. */
    static int swapped(int character) {
        return character | SWAPPED;
    }

    static boolean isSwapped(int character) {
        return (character & SWAPPED) != 0;
    }
}
