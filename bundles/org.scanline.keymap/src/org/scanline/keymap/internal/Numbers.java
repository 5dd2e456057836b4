package org.scanline.keymap.internal;

/** Reads numbers of any length. */
public final class Numbers {
    private static final int CEILING = 1 << 24;

    private Numbers() {}

    /** A number that is too large for any keymap comes out as one that is merely very large. */
    public static int parse(String digits, int radix) {
        int value = 0;
        for (int i = 0; i < digits.length(); i++) {
            value = Math.min(CEILING, value * radix + Character.digit(digits.charAt(i), radix));
        }
        return value;
    }
}
