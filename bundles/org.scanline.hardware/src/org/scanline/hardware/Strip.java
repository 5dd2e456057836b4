package org.scanline.hardware;

/**
 * Paints a row of cells one scan line at a time. Each column of pixels is first reduced to three numbers, so that a
 * line is one loop without branches, which the compiler turns into vector instructions.
 */
final class Strip {
    /** The scan lines that are painted in one go: one for each bit of a column. */
    static final int LINES = Integer.SIZE;

    /** Which lines have the foreground, the first in the top bit. */
    private final int[] dots;

    private final int[] backgrounds;
    private final int[] differences;
    private final int[] line;

    Strip(int width) {
        dots = new int[width];
        backgrounds = new int[width];
        differences = new int[width];
        line = new int[width];
    }

    /** Sets the columns of one cell to {@code glyph & kept ^ inverted}. */
    void set(int left, int[] glyph, int kept, int inverted, Pen pen) {
        int background = pen.background();
        int difference = pen.foreground() ^ background;
        for (int x = 0; x < glyph.length; x++) {
            dots[left + x] = glyph[x] & kept ^ inverted;
            backgrounds[left + x] = background;
            differences[left + x] = difference;
        }
    }

    /** Paints the first {@code width} columns. */
    void paint(int[] pixels, int start, int stride, int width, int lines) {
        for (int y = 0; y < lines; y++) {
            fillLine(y, width);
            System.arraycopy(line, 0, pixels, start + y * stride, width);
        }
    }

    /** The compiler vectorises only if all arrays have the same index, so this does not write to the frame itself. */
    private void fillLine(int y, int width) {
        for (int x = 0; x < width; x++) {
            line[x] = backgrounds[x] ^ differences[x] & dots[x] << y >> LINES - 1;
        }
    }
}
