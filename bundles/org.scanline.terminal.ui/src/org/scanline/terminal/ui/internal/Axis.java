package org.scanline.terminal.ui.internal;

import java.util.Arrays;

/**
 * How one direction of the frame lies on the canvas, in the monitor's pixels. Enlarging repeats pixels and never
 * blurs. Shrinking averages them, since dropping some would lose whole strokes of a glyph.
 */
final class Axis {
    /** What the weights of one pixel add up to. */
    static final int WHOLE = 256;

    private final int source;
    private final int start;
    private final int length;
    private final int[] firsts;
    private final int[][] weights;

    /** Lays {@code source} pixels over {@code length} pixels from {@code start}. */
    Axis(int source, int start, int length) {
        this.source = source;
        this.start = start;
        this.length = length;
        firsts = new int[length];
        weights = new int[shrinks() ? length : 0][];
        Arrays.setAll(firsts, at -> (int) ((2L * at + (shrinks() ? 0 : 1)) * source / (2L * length)));
        Arrays.setAll(weights, this::weigh);
    }

    int start() {
        return start;
    }

    int length() {
        return length;
    }

    boolean shrinks() {
        return length < source;
    }

    /** Whether a pixel of the canvas is on the picture, or within {@code margin} of it. */
    boolean covers(int pixel, int margin) {
        return pixel >= start - margin && pixel < start + length + margin;
    }

    /** The frame's pixel at a pixel of the canvas, or the nearest one. */
    int toFrame(int pixel) {
        return firsts[Math.max(0, Math.min(length - 1, pixel - start))];
    }

    /** The shares of the frame's pixels from {@link #toFrame} on. Only for an axis that shrinks. */
    int[] weights(int pixel) {
        return weights[pixel - start];
    }

    int floorOnCanvas(int framePixel) {
        return start + (int) ((long) framePixel * length / source);
    }

    int ceilingOnCanvas(int framePixel) {
        return start + (int) (((long) framePixel * length + source - 1) / source);
    }

    private int[] weigh(int at) {
        double from = (double) at * source / length;
        double span = (double) source / length;
        int count = Math.min(source, (int) Math.ceil(from + span)) - firsts[at];
        int[] shares = new int[count];
        int given = 0;
        for (int index = 0; index < count; index++) {
            int upTo = (int) Math.round(WHOLE * Math.min(1, (firsts[at] + index + 1 - from) / span));
            shares[index] = upTo - given;
            given = upTo;
        }
        return shares;
    }
}
