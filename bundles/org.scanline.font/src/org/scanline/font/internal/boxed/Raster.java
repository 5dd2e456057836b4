package org.scanline.font.internal.boxed;

import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.formats.Limits;

/**
 * A glyph's picture as a file places it.
 *
 * @param x from the origin to the picture's left edge
 * @param y from the baseline up to the picture's bottom edge
 * @param advance from the origin to the next glyph's origin
 */
public record Raster(Bitmap bitmap, int x, int y, int advance) {
    /** The greatest size and offset of a box, and the greatest advance. */
    public static final int MOST = Limits.CELL_PIXELS * BitmapFont.MAX_CELLS;

    public static boolean isPossible(int width, int height, int x, int y, int advance) {
        return width >= 0
                && height >= 0
                && isNear(width)
                && isNear(height)
                && isNear(x)
                && isNear(y)
                && isNear(advance);
    }

    public int right() {
        return x + bitmap.width();
    }

    public int top() {
        return y + bitmap.height();
    }

    public boolean isEmpty() {
        return bitmap.width() == 0 || bitmap.height() == 0;
    }

    public boolean hasMetricsOf(Raster other) {
        return x == other.x
                && y == other.y
                && advance == other.advance
                && right() == other.right()
                && top() == other.top();
    }

    private static boolean isNear(int distance) {
        return distance >= -MOST && distance <= MOST;
    }
}
