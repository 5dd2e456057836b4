package org.scanline.hardware;

/**
 * An attribute resolved for one frame, with its colours as 0xRRGGBB.
 *
 * @param visible false in the off phase of a blinking cell
 */
record Pen(int foreground, int background, int fontSlot, int underline, boolean visible) {
    static final int NO_UNDERLINE = -1;

    /** All that affects a cell's pixels apart from its glyph, as one number that is never negative. */
    long look() {
        return (long) foreground << 34 | (long) background << 10 | underline + 1 << 1 | (visible ? 1 : 0);
    }
}
