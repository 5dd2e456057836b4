package org.scanline.terminal.internal;

/** Keeps numbers from a stream inside the screen. */
public final class Ranges {

    private Ranges() {}

    /** The nearest value from {@code low} to {@code high}. */
    public static int clamp(int value, int low, int high) {
        return Math.max(low, Math.min(value, high));
    }
}
