package org.scanline.font.ui.internal.dialogs;

import org.scanline.font.BitmapFont;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.font.edit.Cells;

/** The built-in family, as a start for fonts of any size. */
public final class StockFont {
    private StockFont() {}

    /** The largest member that fits a cell once it is enlarged by whole numbers; the smallest if none fits. */
    public static BitmapFont nearest(int width, int height) {
        int across = Math.max(1, width / BuiltInFonts.WIDTH);
        int down = Math.max(1, Math.min(across, height / BuiltInFonts.WIDTH));
        int rows = BuiltInFonts.HEIGHTS.stream()
                .filter(each -> each * down <= height)
                .findFirst()
                .orElse(BuiltInFonts.WIDTH);
        BitmapFont member = BuiltInFonts.unicode(rows);
        return across == 1 ? member : Cells.enlarge(member, across, down);
    }
}
