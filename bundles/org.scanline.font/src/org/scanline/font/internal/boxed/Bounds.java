package org.scanline.font.internal.boxed;

/** A rectangle measured from a glyph's origin, with y upward. */
public record Bounds(int left, int bottom, int right, int top) {
    public static final Bounds EMPTY = new Bounds(0, 0, 0, 0);

    public static Bounds of(Raster raster) {
        return new Bounds(raster.x(), raster.y(), raster.right(), raster.top());
    }

    public int width() {
        return right - left;
    }

    public int height() {
        return top - bottom;
    }

    public boolean isEmpty() {
        return width() <= 0 || height() <= 0;
    }

    public Bounds union(Bounds other) {
        if (other.isEmpty() || isEmpty()) {
            return other.isEmpty() ? this : other;
        }
        return new Bounds(
                Math.min(left, other.left),
                Math.min(bottom, other.bottom),
                Math.max(right, other.right),
                Math.max(top, other.top));
    }
}
