package org.scanline.terminal.linux;

import org.scanline.terminal.internal.Ascii;

/** The numbers of a control sequence. Missing ones are 0, and large ones wrap around. */
final class Parameters {

    private static final int MOST = 16;

    private final int[] values = new int[MOST];
    private int last;

    void clear() {
        last = 0;
        values[0] = 0;
    }

    /** Reads digits and separators, and returns the index of the first byte not taken. */
    int read(byte[] bytes, int from, int to) {
        int index = last;
        int number = values[index];
        int at = from;
        for (; at < to; at++) {
            int code = bytes[at];
            if (Ascii.isDigit(code)) {
                number = number * 10 + code - '0';
            } else if (code == ';' && index < MOST - 1) {
                values[index++] = number;
                number = 0;
            } else {
                break;
            }
        }
        values[index] = number;
        last = index;
        return at;
    }

    /** At least 1. */
    int size() {
        return last + 1;
    }

    int get(int index) {
        return index <= last ? values[index] : 0;
    }

    /** A number as a count or a position: 1 in place of 0. */
    int count(int index) {
        int value = get(index);
        return value == 0 ? 1 : value;
    }
}
