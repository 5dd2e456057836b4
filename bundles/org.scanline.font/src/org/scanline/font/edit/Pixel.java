package org.scanline.font.edit;

import org.scanline.font.Bitmap;

/** A place in a glyph, counted from the top left; it may lie outside. */
public record Pixel(int x, int y) {
    public static final Pixel ORIGIN = new Pixel(0, 0);

    public Pixel moved(int right, int down) {
        return new Pixel(x + right, y + down);
    }

    /** The nearest pixel of the bitmap. */
    public Pixel within(Bitmap bitmap) {
        return new Pixel(Math.max(0, Math.min(x, bitmap.width() - 1)), Math.max(0, Math.min(y, bitmap.height() - 1)));
    }
}
