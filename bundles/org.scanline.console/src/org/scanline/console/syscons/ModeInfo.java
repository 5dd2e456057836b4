package org.scanline.console.syscons;

/**
 * A video mode, as in {@code struct video_info}.
 *
 * @param width in cells for a text mode, else in pixels; so is {@code height}
 * @param depth bits for each pixel
 */
public record ModeInfo(
        int number,
        int flags,
        int width,
        int height,
        int cellWidth,
        int cellHeight,
        int depth,
        int planes,
        int memoryModel) {
    public static final int COLOUR = 1;
    public static final int GRAPHICS = 2;
    public static final int LINEAR = 4;
    public static final int VESA = 8;

    public static final int MODEL_TEXT = 0;
    public static final int MODEL_PLANAR = 1;
    public static final int MODEL_PACKED = 2;
    public static final int MODEL_DIRECT = 3;
    public static final int MODEL_CGA = 100;
    public static final int MODEL_VGAX = 102;

    private static final int KIB = 1024;

    public boolean has(int flag) {
        return (flags & flag) != 0;
    }

    public boolean isGraphics() {
        return has(GRAPHICS);
    }

    /** The address at which the processor sees the mode's memory. */
    public int window() {
        if (hasSmallWindow()) {
            return has(COLOUR) ? 0xB8000 : 0xB0000;
        }
        return 0xA0000;
    }

    /** In bytes; the granularity is the same. */
    public int windowSize() {
        return (hasSmallWindow() ? 32 : 64) * KIB;
    }

    public int bufferSize() {
        if (hasSmallWindow()) {
            return windowSize();
        }
        return (has(VESA) ? 8192 : 256) * KIB;
    }

    /** The bytes in one line of one plane; for text, the cells in a row. */
    public int lineWidth() {
        if (!isGraphics()) {
            return width;
        }
        return memoryModel == MODEL_DIRECT ? width * ((depth + 7) / 8) : width * depth / planes / 8;
    }

    private boolean hasSmallWindow() {
        return memoryModel == MODEL_TEXT || memoryModel == MODEL_CGA;
    }
}
