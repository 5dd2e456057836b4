package org.scanline.terminal.ui.internal.shell;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The latest output of a program, kept to draw its screen again on another console. Not thread-safe. */
final class Transcript {
    /** Several screens of densely coloured text. */
    static final int CAPACITY = 128 << 10;

    private final byte[] ring = new byte[CAPACITY];
    private long total;

    void append(byte[] bytes, int count) {
        for (int done = 0; done < count; ) {
            int at = (int) (total % CAPACITY);
            int run = Math.min(count - done, CAPACITY - at);
            System.arraycopy(bytes, done, ring, at, run);
            done += run;
            total += run;
        }
    }

    /** Once the start is lost, begins at a line or a sequence rather than in the middle of one. */
    byte[] bytes() {
        if (total <= CAPACITY) {
            return Arrays.copyOf(ring, (int) total);
        }
        int oldest = (int) (total % CAPACITY);
        byte[] all = Arrays.copyOfRange(ring, oldest, oldest + CAPACITY);
        System.arraycopy(ring, 0, all, CAPACITY - oldest, oldest);
        int start = IntStream.range(0, CAPACITY)
                .filter(at -> all[at] == '\n' || all[at] == '\033')
                .findFirst()
                .orElse(0);
        return Arrays.copyOfRange(all, start, CAPACITY);
    }
}
