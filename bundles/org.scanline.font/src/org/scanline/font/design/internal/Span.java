package org.scanline.font.design.internal;

import org.scanline.font.Bitmap;

/** The rows or columns from {@code from} up to, but without, {@code to}. */
public record Span(int from, int to) {
    /** The rows that hold ink; empty for a blank bitmap. */
    public static Span rowsOf(Bitmap bitmap) {
        int from = 0;
        int to = bitmap.height();
        while (to > 0 && Rows.inkIn(bitmap, to - 1) == 0) {
            to--;
        }
        while (from < to && Rows.inkIn(bitmap, from) == 0) {
            from++;
        }
        return new Span(from, to);
    }

    /** The columns that hold ink; empty for a blank bitmap. */
    public static Span columnsOf(Bitmap bitmap) {
        int from = bitmap.width();
        int to = 0;
        for (int y = 0; y < bitmap.height(); y++) {
            for (int x = 0; x < bitmap.width(); x++) {
                if (bitmap.get(x, y)) {
                    from = Math.min(from, x);
                    to = Math.max(to, x + 1);
                }
            }
        }
        return new Span(Math.min(from, to), to);
    }

    public int length() {
        return to - from;
    }

    public boolean contains(int position) {
        return position >= from && position < to;
    }

    /** The shift nearest to the wanted one that keeps this span between 0 and {@code size}, or at least its start. */
    public int shiftWithin(int wanted, int size) {
        return Math.max(-from, Math.min(wanted, size - to));
    }

    double middle() {
        return (from + to) / 2.0;
    }
}
