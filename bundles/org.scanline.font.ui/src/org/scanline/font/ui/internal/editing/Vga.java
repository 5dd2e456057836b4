package org.scanline.font.ui.internal.editing;

import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.Fit;
import org.scanline.font.design.LineGraphics;

/** How a VGA's text modes widen a glyph of eight dots to a cell of nine. */
public final class Vga {
    private static final int MOST_ROWS = 32;

    private Vga() {}

    /** Whether the font fits a VGA's character generator. */
    public static boolean canShow(BitmapFont font) {
        return font.width() == Byte.SIZE && font.height() <= MOST_ROWS && font.size() <= Fit.LARGE;
    }

    static Bitmap widen(Bitmap bitmap, int slot) {
        int last = bitmap.width() - 1;
        boolean joins = slot != BitmapFont.NO_SLOT && LineGraphics.repeatsLastColumn(slot);
        return Bitmap.of(bitmap.width() + 1, bitmap.height(), (x, y) -> bitmap.get(x > last && joins ? last : x, y));
    }
}
