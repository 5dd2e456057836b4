package org.scanline.terminal.pcvt;

import org.scanline.terminal.internal.Ascii;

/** The ten numbers of a sequence. Each is one byte, so 256 means 0, and so does a missing one. */
final class Parameters {

    private static final int SLOTS = 10;
    private static final byte[] ZEROS = new byte[SLOTS];

    private final byte[] values = new byte[SLOTS];
    private int last;

    /** A number with one more decimal digit, cut to a byte. */
    static int extended(int number, int digit) {
        return number * 10 + digit - '0' & 0xFF;
    }

    void clear() {
        System.arraycopy(ZEROS, 0, values, 0, SLOTS);
        last = 0;
    }

    /** Takes a digit or a separator, and returns false for any other byte. */
    boolean accept(int code) {
        if (Ascii.isDigit(code)) {
            values[last] = (byte) extended(values[last], code);
        } else if (code == ';') {
            last = Math.min(last + 1, SLOTS - 1);
        } else {
            return false;
        }
        return true;
    }

    /** Takes digits and separators, and returns the index of the first other byte. */
    int read(byte[] bytes, int from, int to) {
        int index = last;
        int number = values[index];
        int at = from;
        for (; at < to; at++) {
            int code = bytes[at];
            if (Ascii.isDigit(code)) {
                number = number * 10 + code - '0';
            } else if (code != ';') {
                break;
            } else if (index < SLOTS - 1) {
                values[index++] = (byte) number;
                number = values[index];
            }
        }
        values[index] = (byte) number;
        last = index;
        return at;
    }

    /** How many there are: at least one. */
    int size() {
        return last + 1;
    }

    int get(int index) {
        return Byte.toUnsignedInt(values[index]);
    }

    void set(int index, int value) {
        values[index] = (byte) value;
    }

    /** The first number as a repeat count: 1 if it is 0. */
    int count() {
        return Math.max(get(0), 1);
    }
}
