package org.scanline.font.internal;

/** Decodes a file's hexadecimal digits, and notes whether they keep to the case of its first letter. */
public final class HexCase {
    private boolean decided;
    private boolean lower;

    /** {@link Hex#UPPER} or {@link Hex#LOWER}. */
    public String digits() {
        return lower ? Hex.LOWER : Hex.UPPER;
    }

    /** Puts digits into zeroed bytes, two to each, and says whether all had the file's case. */
    public boolean decode(String text, int from, int count, byte[] bytes, int offset) {
        boolean usual = true;
        for (int i = 0; i < count; i++) {
            char digit = text.charAt(from + i);
            if (digit > '9') {
                if (!decided) {
                    decided = true;
                    lower = digit >= 'a';
                }
                usual &= lower == digit >= 'a';
            }
            bytes[offset + (i >> 1)] |= (byte) (Hex.value(digit) << (~i & 1) * 4);
        }
        return usual;
    }
}
