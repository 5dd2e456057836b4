package org.scanline.hardware;

import java.util.List;

/**
 * The geometry of the picture.
 *
 * @param width of the picture in pixels, without the border
 * @param cellWidth in dots, a ninth one included
 * @param dotWidth pixels to a dot: 2 in 40-column modes
 */
public record VideoMode(
        Kind kind, int width, int height, int columns, int rows, int cellWidth, int cellHeight, int dotWidth) {

    /** The scan lines that monitors fill the screen with. Drivers round the picture down to whole rows. */
    private static final List<Integer> USUAL_HEIGHTS = List.of(200, 350, 400, 480);

    /** Who turns memory into pixels. */
    public enum Kind {
        /** The adapter's character generator draws the cells. */
        TEXT,
        /** The driver draws the cells in a graphics mode: sixteen backgrounds, no blinking, no ninth column. */
        RASTER,
        /** As raster text, on a panel with square pixels. */
        FRAME_BUFFER,
        /** One DAC index for each pixel, and no cells. */
        GRAPHICS
    }

    public static VideoMode text(int columns, int rows, int cellWidth, int cellHeight) {
        return new VideoMode(
                Kind.TEXT, columns * cellWidth, rows * cellHeight, columns, rows, cellWidth, cellHeight, 1);
    }

    /** Cells 8 dots wide, centred in the picture. */
    public static VideoMode raster(int width, int height, int columns, int rows, int cellHeight) {
        return new VideoMode(Kind.RASTER, width, height, columns, rows, 8, cellHeight, 1);
    }

    public static VideoMode frameBuffer(int columns, int rows, int cellWidth, int cellHeight) {
        return new VideoMode(
                Kind.FRAME_BUFFER, columns * cellWidth, rows * cellHeight, columns, rows, cellWidth, cellHeight, 1);
    }

    public static VideoMode graphics(int width, int height) {
        return new VideoMode(Kind.GRAPHICS, width, height, 0, 0, 8, 8, 1);
    }

    VideoMode withDoubledDots() {
        return new VideoMode(kind, 2 * width, height, columns, rows, cellWidth, cellHeight, 2);
    }

    public int cellCount() {
        return columns * rows;
    }

    /** The pixels that one cell takes across. */
    public int cellPixels() {
        return cellWidth * dotWidth;
    }

    /** Where column 0 starts: a smaller grid is centred in whole cells. */
    public int left() {
        return (width / cellPixels() - columns) / 2 * cellPixels();
    }

    public int top() {
        return (height / cellHeight - rows) / 2 * cellHeight;
    }

    /** The bytes in one line of a glyph. The character generator's ninth dot takes none. */
    public int glyphStride() {
        return kind == Kind.TEXT ? 1 : (cellWidth + 7) / 8;
    }

    /** A pixel's width divided by its height, on the 4:3 monitor that the mode was made for. */
    public double pixelAspect() {
        if (kind == Kind.FRAME_BUFFER) {
            return 1;
        }
        int lines = kind != Kind.TEXT
                ? height
                : USUAL_HEIGHTS.stream()
                        .filter(usual -> usual >= height)
                        .findFirst()
                        .orElse(height);
        return 4.0 * lines / (3.0 * width);
    }
}
