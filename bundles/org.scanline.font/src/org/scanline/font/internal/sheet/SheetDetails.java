package org.scanline.font.internal.sheet;

import org.scanline.font.BitmapFont;
import org.scanline.font.internal.Arrangement;
import org.scanline.font.internal.Origin;
import org.scanline.formats.Source;

/**
 * The picture that a font was read from, with its colours and whatever lies between the glyphs.
 *
 * @param asRead the font that the picture shows
 */
record SheetDetails(BitmapFont asRead, Source picture, Grid grid, Inks inks) implements Origin {
    static final String GRID = "Font grid";
    static final String TABLE = "Font table";
    static final String CHARSET = "Font charset";

    /** For each slot a digit: the number of cells that its glyph spans. */
    static final String SPANS = "Font spans";

    /** The colours of paper and ink. */
    static final String INKS = "Font colours";

    @Override
    public boolean hasSlots() {
        return !asRead.hasTable() || asRead.size() <= Arrangement.LARGE && asRead.slotOf('A') == 'A';
    }
}
