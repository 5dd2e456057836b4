package org.scanline.keymap.table;

/**
 * The 16-bit cells of a Linux keymap, in the form that {@code loadkeys -b} writes: below 0x1000 a type and a value,
 * otherwise a code point XOR 0xF000.
 */
public final class Keysym {
    public static final int LATIN = 0;
    public static final int FN = 1;
    public static final int SPEC = 2;
    public static final int PAD = 3;
    public static final int DEAD = 4;
    public static final int CONS = 5;
    public static final int CUR = 6;
    public static final int SHIFT = 7;
    public static final int META = 8;
    public static final int ASCII = 9;
    public static final int LOCK = 10;
    public static final int LETTER = 11;
    public static final int SLOCK = 12;
    public static final int DEAD2 = 13;
    public static final int BRL = 14;

    /** VoidSymbol: the key does nothing. */
    public static final int VOID = 0x0200;

    /** Code points from here on do not fit in a cell. */
    public static final int CODE_POINT_LIMIT = 0xF000;

    /** The character that each value of type {@link #DEAD} stores as the pending accent. */
    public static final String DEAD_ACCENTS = "`'^~\",_U.*=cki#o!?+-)(:n;$@";

    private Keysym() {}

    public static int of(int type, int value) {
        return type << 8 | value;
    }

    public static int ofCodePoint(int codePoint) {
        return codePoint ^ CODE_POINT_LIMIT;
    }

    /** A character that Caps Lock leaves alone; ASCII has a type, as {@code loadkeys} gives it one. */
    public static int ofCharacter(int codePoint) {
        return codePoint < 0x80 ? codePoint : ofCodePoint(codePoint);
    }

    public static boolean isCodePoint(int cell) {
        return cell >= 0x1000;
    }

    public static int codePoint(int cell) {
        return cell ^ CODE_POINT_LIMIT;
    }

    /** One of the constants from {@link #LATIN} to {@link #BRL}; a code point gives a higher number. */
    public static int type(int cell) {
        return cell >> 8;
    }

    public static int value(int cell) {
        return cell & 0xFF;
    }

    /** The character that the cell types, or -1. */
    public static int character(int cell) {
        if (isCodePoint(cell)) {
            return codePoint(cell);
        }
        return type(cell) == LATIN || type(cell) == LETTER ? value(cell) : -1;
    }
}
