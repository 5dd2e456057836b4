package org.scanline.font.design.internal;

import org.scanline.font.Bitmap;

/** Changes the height of a drawing by whole rows, which keeps its strokes as they are. */
final class Rows {
    private Rows() {}

    static int inkIn(Bitmap bitmap, int y) {
        int ink = 0;
        for (int index = 0; index < bitmap.stride(); index++) {
            ink += Integer.bitCount(bitmap.rowByte(y, index));
        }
        return ink;
    }

    static Bitmap without(Bitmap bitmap, int y) {
        byte[] rows = bitmap.toBytes();
        int next = (y + 1) * bitmap.stride();
        System.arraycopy(rows, next, rows, y * bitmap.stride(), rows.length - next);
        return Bitmap.fromBytes(bitmap.width(), bitmap.height() - 1, rows, 0);
    }

    /** The row that would be missed least: one of the longest run of equal rows, or else the one nearest a neighbour. */
    static int dullest(Bitmap bitmap, Span among) {
        int dullest = among.from();
        int lowestCost = Integer.MAX_VALUE;
        for (int y = among.from(); y < among.to(); y++) {
            int run = runAround(bitmap, y);
            int cost = run > 1 ? -run : Math.min(difference(bitmap, y, y - 1), difference(bitmap, y, y + 1));
            if (cost <= lowestCost) {
                lowestCost = cost;
                dullest = y;
            }
        }
        return dullest;
    }

    private static int runAround(Bitmap bitmap, int y) {
        int from = y;
        int to = y + 1;
        while (from > 0 && difference(bitmap, y, from - 1) == 0) {
            from--;
        }
        while (to < bitmap.height() && difference(bitmap, y, to) == 0) {
            to++;
        }
        return to - from;
    }

    private static int difference(Bitmap bitmap, int one, int other) {
        int pixels = 0;
        for (int x = 0; x < bitmap.width(); x++) {
            pixels += bitmap.get(x, one) == bitmap.get(x, other) ? 0 : 1;
        }
        return pixels;
    }
}
