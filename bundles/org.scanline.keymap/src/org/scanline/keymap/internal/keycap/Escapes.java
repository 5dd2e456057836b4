package org.scanline.keymap.internal.keycap;

import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/** The escapes of termcap strings. */
final class Escapes {
    private static final String LETTERS = "Enrtbf";
    private static final String CONTROLS = "\033\n\r\t\b\f";
    private static final int OCTAL_DIGITS = 3;
    private static final int BYTE = 0xFF;

    /**
     * A string that has been read.
     *
     * @param end the index of the colon that ends it, or the length of the text
     */
    record Decoded(String bytes, int end) {}

    private Escapes() {}

    /**
     * Reads up to the first colon that is not part of an escape.
     *
     * @param byteOf what a character that stands for itself becomes
     */
    static Decoded decode(String text, int start, IntUnaryOperator byteOf) {
        StringBuilder bytes = new StringBuilder();
        int at = start;
        while (at < text.length() && text.charAt(at) != ':') {
            char first = text.charAt(at++);
            if (at == text.length() || first != '^' && first != '\\') {
                bytes.append((char) byteOf.applyAsInt(first));
            } else if (first == '^') {
                bytes.append((char) (text.charAt(at++) & 0x1F));
            } else if (isDigit(text, at)) {
                int value = 0;
                for (int end = at + OCTAL_DIGITS; at < end && isDigit(text, at); at++) {
                    value = value * 8 + text.charAt(at) - '0';
                }
                bytes.append((char) (value & BYTE));
            } else {
                char escaped = text.charAt(at++);
                int known = LETTERS.indexOf(escaped);
                bytes.append(known < 0 ? (char) byteOf.applyAsInt(escaped) : CONTROLS.charAt(known));
            }
        }
        return new Decoded(bytes.toString(), at);
    }

    /** Plain ASCII without a colon, because {@code kcon} takes even an escaped one for the start of a field. */
    static String encode(String bytes) {
        return bytes.chars().mapToObj(Escapes::encode).collect(Collectors.joining());
    }

    private static String encode(int code) {
        if (code == CONTROLS.charAt(0)) {
            return "\\E";
        }
        if (code >= 1 && code <= 26) {
            return "^" + (char) (code + '@');
        }
        boolean plain = code > ' ' && code <= '~' && ":^\\".indexOf(code) < 0;
        return plain ? Character.toString(code) : "\\%03o".formatted(code);
    }

    private static boolean isDigit(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }
}
