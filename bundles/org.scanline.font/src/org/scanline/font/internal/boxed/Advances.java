package org.scanline.font.internal.boxed;

/** Finds the width of the cell from the advances of a font's glyphs. */
final class Advances {
    private final int[] all = new int[Raster.MOST + 1];
    private final int[] ascii = new int[Raster.MOST + 1];

    void add(BoxedGlyph glyph) {
        int advance = glyph.raster().advance();
        if (advance > 0) {
            all[advance]++;
            ascii[advance] += glyph.code() > ' ' && glyph.code() <= '~' ? 1 : 0;
        }
    }

    /**
     * The usual advance, which ASCII decides where there is any, since wide glyphs can be the majority. A font with no
     * usual advance is proportional, and gets cells that hold its widest letter.
     */
    int cellWidth(int otherwise) {
        int[] counts = widest(ascii) > 0 ? ascii : all;
        int usual = 0;
        for (int advance = 1; advance < counts.length; advance++) {
            usual = counts[advance] > counts[usual] ? advance : usual;
        }
        if (usual == 0) {
            return otherwise;
        }
        if (4 * multiples(counts, usual) >= 3 * multiples(counts, 1) && counts == ascii) {
            return usual;
        }
        if (usual % 2 == 0 && counts[usual / 2] > 0 && multiples(counts, usual / 2) == multiples(counts, 1)) {
            return usual / 2;
        }
        return 2 * multiples(counts, usual) > multiples(counts, 1) && counts == all ? usual : widest(counts);
    }

    private static int multiples(int[] counts, int unit) {
        int sum = 0;
        for (int advance = unit; advance < counts.length; advance += unit) {
            sum += counts[advance];
        }
        return sum;
    }

    private static int widest(int[] counts) {
        int advance = counts.length - 1;
        while (advance > 0 && counts[advance] == 0) {
            advance--;
        }
        return advance;
    }
}
