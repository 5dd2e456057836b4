package org.scanline.font.internal;

/** Hexadecimal digits without the cost of a formatter. */
public final class Hex {
    public static final String UPPER = "0123456789ABCDEF";
    public static final String LOWER = "0123456789abcdef";

    /** The least number of digits in which code points are written. */
    public static final int CODE_DIGITS = 4;

    private Hex() {}

    /** {@code U+00E9}. */
    public static String codePoint(int codePoint) {
        return append(new StringBuilder("U+"), codePoint, CODE_DIGITS, UPPER).toString();
    }

    public static StringBuilder append(StringBuilder out, int value, int leastDigits, String digits) {
        for (int digit = Math.max(leastDigits, digitsOf(value)) - 1; digit >= 0; digit--) {
            out.append(digits.charAt(value >>> 4 * digit & 0xF));
        }
        return out;
    }

    public static int digitsOf(int value) {
        return (Integer.SIZE - Integer.numberOfLeadingZeros(value) + 3) / 4;
    }
}
