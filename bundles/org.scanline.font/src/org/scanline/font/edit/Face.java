package org.scanline.font.edit;

import org.scanline.font.Bitmap;
import org.scanline.font.Glyph;

/** Which of a glyph's two pictures is meant. */
public enum Face {
    REGULAR,
    /** A glyph without a bold picture shows its regular one, and gets its own with the first change. */
    BOLD;

    public Bitmap of(Glyph glyph) {
        return this == BOLD ? glyph.bold().orElse(glyph.bitmap()) : glyph.bitmap();
    }

    Glyph with(Glyph glyph, Bitmap picture) {
        if (picture.equals(of(glyph))) {
            return glyph;
        }
        return this == BOLD ? glyph.withBold(picture) : glyph.withBitmap(picture);
    }
}
