package org.scanline.font.internal.boxed;

import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;

/** A character cell around a baseline, and the way between rasters and the pictures that fill cells. */
public record Cell(int width, int ascent, int descent) {
    public static Cell of(BitmapFont font) {
        return new Cell(font.width(), font.baseline(), font.height() - font.baseline());
    }

    public int height() {
        return ascent + descent;
    }

    /** The number of cells that a glyph spans. */
    public int span(Raster raster) {
        return Math.max(1, Math.min(BitmapFont.MAX_CELLS, (raster.advance() + (width - 1) / 2) / width));
    }

    /** The part of a raster that lies in its cells. */
    public Bitmap show(Raster raster) {
        return raster.bitmap().region(-raster.x(), raster.top() - ascent, span(raster) * width, height());
    }

    /** Whether a raster has ink outside its cells. */
    public boolean cuts(Raster raster) {
        if (raster.x() >= 0
                && raster.right() <= span(raster) * width
                && raster.top() <= ascent
                && raster.y() >= -descent) {
            return false;
        }
        Bitmap whole = raster.bitmap();
        return !show(raster)
                .region(raster.x(), ascent - raster.top(), whole.width(), whole.height())
                .equals(whole);
    }

    /** The raster that fills the cells of a picture. */
    public Raster fill(Bitmap picture) {
        return new Raster(picture, 0, -descent, picture.width());
    }

    /** Puts a picture into the raster that it came from. The box grows as far as needed, and ink outside stays. */
    public Raster store(Bitmap picture, Raster old) {
        Bitmap shown = show(old);
        if (shown.equals(picture)) {
            return old;
        }
        if (shown.width() != picture.width()) {
            return fill(picture);
        }
        Bounds box = Bounds.of(old);
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                if (picture.get(x, y)) {
                    box = box.union(new Bounds(x, ascent - y - 1, x + 1, ascent - y));
                }
            }
        }
        Bounds grown = box;
        Bitmap merged = Bitmap.of(box.width(), box.height(), (column, row) -> {
            int x = grown.left() + column;
            int y = ascent - grown.top() + row;
            boolean inside = x >= 0 && x < picture.width() && y >= 0 && y < picture.height();
            return inside ? picture.get(x, y) : old.bitmap().get(x - old.x(), y - ascent + old.top());
        });
        return new Raster(merged, box.left(), box.bottom(), old.advance());
    }
}
