package org.scanline.font.internal;

import java.util.OptionalInt;

/** Whole numbers as text files spell them. */
public final class Numbers {
    private Numbers() {}

    /** Takes decimal, {@code 0x} and {@code 0o}, and C's octal with a leading zero if asked to. */
    public static OptionalInt parse(String text, boolean zeroIsOctal) {
        if (text.regionMatches(true, 0, "0x", 0, 2)) {
            return parse(text.substring(2), 16);
        }
        if (text.regionMatches(true, 0, "0o", 0, 2)) {
            return parse(text.substring(2), 8);
        }
        return parse(text, zeroIsOctal && text.startsWith("0") ? 8 : 10);
    }

    public static OptionalInt parse(String digits, int radix) {
        try {
            return OptionalInt.of(Integer.parseInt(digits, radix));
        } catch (NumberFormatException notANumber) {
            return OptionalInt.empty();
        }
    }

    /** The code point that {@code U+00E9} names. */
    public static OptionalInt codePoint(String text) {
        OptionalInt value =
                text.regionMatches(true, 0, "U+", 0, 2) ? parse(text.substring(2), 16) : OptionalInt.empty();
        return value.isPresent() && Character.isValidCodePoint(value.getAsInt()) ? value : OptionalInt.empty();
    }
}
