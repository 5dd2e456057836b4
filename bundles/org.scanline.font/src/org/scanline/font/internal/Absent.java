package org.scanline.font.internal;

import org.scanline.font.Bitmap;
import org.scanline.font.FileDetails;
import org.scanline.font.Glyph;

/** Marks a slot that the file did not define, and that is there so that the others keep their numbers. */
public enum Absent implements FileDetails {
    MARK;

    public static Glyph glyph(int width, int height) {
        return Glyph.of(Bitmap.blank(width, height)).withDetails(MARK);
    }

    /** Whether the slot is still undefined: drawing in it defines it. */
    public static boolean is(Glyph glyph) {
        return glyph.details(Absent.class).isPresent() && glyph.bitmap().isBlank();
    }
}
