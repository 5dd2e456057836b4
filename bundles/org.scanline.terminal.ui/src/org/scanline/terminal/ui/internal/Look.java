package org.scanline.terminal.ui.internal;

/**
 * How the user wants the picture shown.
 *
 * @param zoom a whole number, or {@link #FIT}
 * @param aspect whether to stretch it to the shape that the monitor gives it
 * @param border whether to show the overscan
 */
record Look(int zoom, boolean aspect, boolean border) {
    static final int FIT = 0;
    static final int LARGEST = 4;
}
