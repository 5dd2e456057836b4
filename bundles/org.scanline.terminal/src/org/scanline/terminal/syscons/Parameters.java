package org.scanline.terminal.syscons;

import org.scanline.terminal.internal.Ascii;

/** The numbers of a control sequence. Unlike ECMA-48's, an empty field adds nothing to the list. */
final class Parameters {

    private static final int MOST = 5;
    /** Numbers saturate here, where one more digit cannot overflow. */
    private static final int CEILING = 99_999_999;

    private static final int NONE = -1;

    private final int[] values = new int[MOST];
    private int size;
    private int open = NONE;

    void clear() {
        size = 0;
        open = NONE;
    }

    /** Reads digits and separators, and returns the index of the first byte not taken. */
    int read(byte[] bytes, int from, int to) {
        int number = open;
        int at = from;
        while (at < to) {
            int code = bytes[at];
            if (Ascii.isDigit(code)) {
                number = Math.min(Math.max(number, 0) * 10 + code - '0', CEILING);
            } else if (code != ';' || number != NONE && size == MOST - 1) {
                // A separator after the fifth number is left to act as an unknown final byte.
                break;
            } else if (number != NONE) {
                values[size++] = number;
                number = NONE;
            }
            at++;
        }
        open = number;
        return at;
    }

    /** Ends the list at the final byte. */
    void close() {
        if (open != NONE) {
            values[size++] = open;
        }
    }

    int size() {
        return size;
    }

    int get(int index) {
        return values[index];
    }

    int get(int index, int absent) {
        return index < size ? values[index] : absent;
    }

    /** The first number as a repeat count: 1 if it is absent or 0. */
    int count() {
        return Math.max(get(0, 1), 1);
    }
}
