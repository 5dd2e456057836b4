package org.scanline.font.edit;

import java.util.Optional;
import org.scanline.font.Bitmap;

/** A rectangle of pixels. */
public record Box(int x, int y, int width, int height) {
    public static Box of(Bitmap bitmap) {
        return new Box(0, 0, bitmap.width(), bitmap.height());
    }

    /** The smallest box that holds two opposite corners, given in any order. */
    public static Box between(Pixel one, Pixel other) {
        return new Box(
                Math.min(one.x(), other.x()),
                Math.min(one.y(), other.y()),
                Math.abs(one.x() - other.x()) + 1,
                Math.abs(one.y() - other.y()) + 1);
    }

    /** The smallest box that holds all ink; none for a blank bitmap. */
    public static Optional<Box> ofInk(Bitmap bitmap) {
        int left = bitmap.width();
        int top = bitmap.height();
        int right = -1;
        int bottom = -1;
        for (int y = 0; y < bitmap.height(); y++) {
            for (int x = 0; x < bitmap.width(); x++) {
                if (bitmap.get(x, y)) {
                    left = Math.min(left, x);
                    right = Math.max(right, x);
                    top = Math.min(top, y);
                    bottom = y;
                }
            }
        }
        return bottom < 0 ? Optional.empty() : Optional.of(between(new Pixel(left, top), new Pixel(right, bottom)));
    }

    public Pixel corner() {
        return new Pixel(x, y);
    }

    public boolean contains(int column, int row) {
        return column >= x && column < x + width && row >= y && row < y + height;
    }

    public Box moved(int right, int down) {
        return new Box(x + right, y + down, width, height);
    }

    /** What the bitmap has inside this box. */
    public Bitmap cutFrom(Bitmap bitmap) {
        return bitmap.region(x, y, width, height);
    }
}
