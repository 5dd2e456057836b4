package org.scanline.font.internal.sheet;

import java.awt.image.BufferedImage;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/** The colours of a sheet's paper and ink, as ARGB. A pixel counts as the nearer one. */
record Inks(int paper, int ink) {
    static final Inks BLACK_ON_WHITE = new Inks(0xFFFFFFFF, 0xFF000000);

    private static final int MOST_COLOURS = 4096;

    /** Paper is the commonest colour within the glyphs, and ink the one most unlike it. */
    static Inks of(BufferedImage image, Grid grid) {
        Map<Integer, Integer> counts = new HashMap<>();
        for (int slot = 0; slot < grid.count(); slot++) {
            int[] pixels =
                    image.getRGB(grid.left(slot), grid.top(slot), grid.width(), grid.height(), null, 0, grid.width());
            for (int pixel : pixels) {
                if (counts.size() < MOST_COLOURS || counts.containsKey(pixel)) {
                    counts.merge(pixel, 1, Integer::sum);
                }
            }
        }
        int paper =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        return new Inks(
                paper, Collections.max(counts.keySet(), Comparator.comparingInt(colour -> distance(colour, paper))));
    }

    Inks swapped() {
        return new Inks(ink, paper);
    }

    boolean isInk(int pixel) {
        return pixel != paper && distance(pixel, ink) < distance(pixel, paper);
    }

    /** Channels count as far as they are opaque, since a transparent pixel may have any colour. */
    private static int distance(int one, int other) {
        int sum = 3 * Math.abs((one >>> 24) - (other >>> 24));
        for (int shift = 0; shift < 24; shift += Byte.SIZE) {
            sum += Math.abs((one >> shift & 0xFF) * (one >>> 24) - (other >> shift & 0xFF) * (other >>> 24)) / 0xFF;
        }
        return sum;
    }
}
