package org.scanline.font.internal;

import java.util.Arrays;
import org.scanline.font.Bitmap;

/** Hexadecimal digits without the cost of a formatter: a large font has millions. */
public final class Hex {
    public static final String UPPER = "0123456789ABCDEF";
    public static final String LOWER = "0123456789abcdef";

    /** The least number of digits in which code points are written. */
    public static final int CODE_DIGITS = 4;

    private static final byte[] VALUES = values();

    private Hex() {}

    /** The value of a digit, or -1. */
    public static int value(char digit) {
        return digit < VALUES.length ? VALUES[digit] : -1;
    }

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

    /** Appends a bitmap's rows, each followed by {@code rowEnd}. */
    public static void appendRows(StringBuilder out, Bitmap bitmap, String digits, String rowEnd) {
        byte[] bytes = bitmap.toBytes();
        int stride = bitmap.stride();
        char[] text = new char[2 * bytes.length + rowEnd.length() * bitmap.height()];
        int length = 0;
        for (int y = 0; y < bitmap.height(); y++) {
            for (int at = y * stride; at < (y + 1) * stride; at++) {
                text[length++] = digits.charAt(bytes[at] >> 4 & 0xF);
                text[length++] = digits.charAt(bytes[at] & 0xF);
            }
            for (int at = 0; at < rowEnd.length(); at++) {
                text[length++] = rowEnd.charAt(at);
            }
        }
        out.append(new String(text));
    }

    private static byte[] values() {
        byte[] values = new byte['f' + 1];
        Arrays.fill(values, (byte) -1);
        for (byte value = 0; value < UPPER.length(); value++) {
            values[UPPER.charAt(value)] = value;
            values[LOWER.charAt(value)] = value;
        }
        return values;
    }
}
