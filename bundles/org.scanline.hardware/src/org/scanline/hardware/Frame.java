package org.scanline.hardware;

/** A picture of the screen at the adapter's own resolution. Its rasteriser draws into it again and again. */
public final class Frame {
    private final VideoMode mode;
    private final int[] pixels;
    private int borderRgb;

    Frame(VideoMode mode) {
        this.mode = mode;
        this.pixels = new int[mode.width() * mode.height()];
    }

    public VideoMode mode() {
        return mode;
    }

    public int width() {
        return mode.width();
    }

    public int height() {
        return mode.height();
    }

    /** The pixels themselves as 0xRRGGBB, line after line. */
    public int[] pixels() {
        return pixels;
    }

    public int rgb(int x, int y) {
        return pixels[y * mode.width() + x];
    }

    /** The colour of the overscan, which is not part of the picture. */
    public int borderRgb() {
        return borderRgb;
    }

    void setBorderRgb(int rgb) {
        borderRgb = rgb;
    }
}
