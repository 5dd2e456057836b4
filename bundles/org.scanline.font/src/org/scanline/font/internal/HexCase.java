package org.scanline.font.internal;

/** Decodes a file's hexadecimal digits, and notes whether they keep to the case of its first letter. */
public final class HexCase {
    private static final int LOWER_LETTER = 0x10;
    private static final int UPPER_LETTER = 0x20;

    /** For each digit, its value and the flag of its case. */
    private static final byte[] DIGITS = digitTable();

    private final byte[] text;
    private int fileCase;

    public HexCase(LineScanner in) {
        text = in.symbols();
    }

    /** {@link Hex#UPPER} or {@link Hex#LOWER}. */
    public String digits() {
        return fileCase == LOWER_LETTER ? Hex.LOWER : Hex.UPPER;
    }

    /** Puts digits into bytes, two to each, and says whether all had the file's case. */
    public boolean decode(int from, int count, byte[] bytes, int offset) {
        int seen = 0;
        int end = from + count;
        for (int at = from, to = offset; at < end; at += 2, to++) {
            int high = DIGITS[text[at]];
            int low = at + 1 < end ? DIGITS[text[at + 1]] : 0;
            seen |= high | low;
            bytes[to] = (byte) (high << 4 | low & 0xF);
        }
        int cases = seen & (LOWER_LETTER | UPPER_LETTER);
        if (fileCase == 0 && cases != 0) {
            fileCase = cases == LOWER_LETTER ? LOWER_LETTER : UPPER_LETTER;
        }
        return (cases & ~fileCase) == 0;
    }

    private static byte[] digitTable() {
        byte[] table = new byte['f' + 1];
        for (int value = 0; value < Hex.UPPER.length(); value++) {
            boolean letter = value > 9;
            table[Hex.UPPER.charAt(value)] = (byte) (letter ? value | UPPER_LETTER : value);
            table[Hex.LOWER.charAt(value)] = (byte) (letter ? value | LOWER_LETTER : value);
        }
        return table;
    }
}
