package org.scanline.font.edit;

import org.scanline.font.Bitmap;

/** Changes to a whole bitmap that keep its size. */
public final class Transforms {
    private Transforms() {}

    /** What leaves on one side comes back on the other, so shifting back restores the picture. */
    public static Bitmap shift(Bitmap bitmap, int right, int down) {
        return like(
                bitmap,
                (x, y) ->
                        bitmap.get(Math.floorMod(x - right, bitmap.width()), Math.floorMod(y - down, bitmap.height())));
    }

    /** Exchanges left and right. */
    public static Bitmap mirror(Bitmap bitmap) {
        return like(bitmap, (x, y) -> bitmap.get(bitmap.width() - 1 - x, y));
    }

    /** Exchanges top and bottom. */
    public static Bitmap flip(Bitmap bitmap) {
        return like(bitmap, (x, y) -> bitmap.get(x, bitmap.height() - 1 - y));
    }

    /**
     * Turns by a quarter about the centre. In a cell that is not square the ink is nudged to stay inside, and is cut
     * only if it is too long for that.
     */
    public static Bitmap rotate(Bitmap bitmap, boolean clockwise) {
        int width = bitmap.width();
        int height = bitmap.height();
        Bitmap turned = Bitmap.of(
                height, width, (x, y) -> clockwise ? bitmap.get(y, height - 1 - x) : bitmap.get(width - 1 - y, x));
        Box ink = Box.ofInk(turned).orElse(Box.of(turned));
        int left = window((height - width) / 2, width, ink.x(), ink.width());
        int top = window((width - height) / 2, height, ink.y(), ink.height());
        return turned.region(left, top, width, height);
    }

    public static Bitmap invert(Bitmap bitmap) {
        return like(bitmap, (x, y) -> !bitmap.get(x, y));
    }

    /** Thickens strokes by a pixel to the right, except where that would close a gap of one pixel. */
    public static Bitmap embolden(Bitmap bitmap) {
        return like(bitmap, (x, y) -> bitmap.get(x, y) || bitmap.get(x - 1, y) && !bitmap.get(x + 1, y));
    }

    public static Bitmap fill(Bitmap bitmap, boolean ink) {
        return like(bitmap, (x, y) -> ink);
    }

    /** Puts an empty row at {@code row}; the last row drops out. */
    public static Bitmap insertRow(Bitmap bitmap, int row) {
        return like(bitmap, (x, y) -> y != row && bitmap.get(x, y < row ? y : y - 1));
    }

    /** Takes a row out; an empty one comes in at the bottom. */
    public static Bitmap deleteRow(Bitmap bitmap, int row) {
        return like(bitmap, (x, y) -> bitmap.get(x, y < row ? y : y + 1));
    }

    /** Puts an empty column at {@code column}; the last column drops out. */
    public static Bitmap insertColumn(Bitmap bitmap, int column) {
        return like(bitmap, (x, y) -> x != column && bitmap.get(x < column ? x : x - 1, y));
    }

    /** Takes a column out; an empty one comes in on the right. */
    public static Bitmap deleteColumn(Bitmap bitmap, int column) {
        return like(bitmap, (x, y) -> bitmap.get(x < column ? x : x + 1, y));
    }

    /** Where a window should start: as near to {@code wanted} as shows all ink, or else around the ink's middle. */
    private static int window(int wanted, int size, int inkStart, int inkSize) {
        if (inkSize > size) {
            return inkStart + (inkSize - size) / 2;
        }
        return Math.max(inkStart + inkSize - size, Math.min(wanted, inkStart));
    }

    private static Bitmap like(Bitmap bitmap, Bitmap.Ink ink) {
        return Bitmap.of(bitmap.width(), bitmap.height(), ink);
    }
}
