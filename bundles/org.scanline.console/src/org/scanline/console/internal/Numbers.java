package org.scanline.console.internal;

import java.util.OptionalInt;

/** Reads numbers as C programs do. */
public final class Numbers {
    private Numbers() {}

    /** Takes decimal, {@code 0x} hexadecimal and {@code 0} octal, as {@code strtol} with base 0 does. */
    public static OptionalInt parse(String text) {
        try {
            return text.contains("#") ? OptionalInt.empty() : OptionalInt.of(Integer.decode(text));
        } catch (NumberFormatException e) {
            return OptionalInt.empty();
        }
    }

    /** The decimal number that the text starts with, or 0; one that is too large saturates. */
    public static int atoi(String text) {
        String rest = text.strip();
        boolean negative = rest.startsWith("-");
        long value = 0;
        for (int at = negative || rest.startsWith("+") ? 1 : 0; at < rest.length(); at++) {
            char digit = rest.charAt(at);
            if (digit < '0' || digit > '9') {
                break;
            }
            value = Math.min(Integer.MAX_VALUE, value * 10 + digit - '0');
        }
        return (int) (negative ? -value : value);
    }
}
