package org.scanline.hardware;

import java.util.Arrays;

/** Turns the lines of glyphs into the columns of a {@link Strip}, and remembers those of the glyphs in use. */
final class GlyphColumns {
    private static final int REMEMBERED = 2 * FontMemory.GLYPHS_PER_SLOT;

    private record Entry(byte[] lines, boolean joins, int[][] bands) {}

    private final VideoMode mode;
    private final Entry[] entries = new Entry[REMEMBERED];

    GlyphColumns(VideoMode mode) {
        this.mode = mode;
        Arrays.fill(entries, new Entry(new byte[0], false, new int[0][]));
    }

    /**
     * One number for each pixel across the cell, for every {@link Strip#LINES} scan lines.
     *
     * @param number the glyph's, from 0 to 511
     * @param joins whether a ninth dot repeats the eighth
     */
    int[][] of(int number, byte[] lines, boolean joins) {
        Entry entry = entries[number];
        if (entry.lines() != lines || entry.joins() != joins) {
            entry = new Entry(lines, joins, transposed(lines, joins));
            entries[number] = entry;
        }
        return entry.bands();
    }

    private int[][] transposed(byte[] lines, boolean joins) {
        int stride = mode.glyphStride();
        int height = Math.min(mode.cellHeight(), lines.length / stride);
        int[][] bands = new int[(mode.cellHeight() + Strip.LINES - 1) / Strip.LINES][mode.cellPixels()];
        for (int x = 0; x < mode.cellPixels(); x++) {
            int dot = x / mode.dotWidth();
            boolean ninth = dot >= stride * Byte.SIZE;
            int source = ninth ? dot - 1 : dot;
            for (int y = 0; y < height && (joins || !ninth); y++) {
                int bit = lines[y * stride + source / Byte.SIZE] >> Byte.SIZE - 1 - source % Byte.SIZE & 1;
                bands[y / Strip.LINES][x] |= bit << Strip.LINES - 1 - y % Strip.LINES;
            }
        }
        return bands;
    }
}
