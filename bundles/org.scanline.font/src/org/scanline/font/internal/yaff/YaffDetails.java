package org.scanline.font.internal.yaff;

import java.util.ArrayList;
import java.util.List;
import org.scanline.font.BitmapFont;
import org.scanline.font.internal.KeptLines;
import org.scanline.font.internal.Origin;
import org.scanline.font.internal.boxed.Fitting;
import org.scanline.formats.Prose;
import org.scanline.formats.TextStyle;

/**
 * What a yaff file had besides the model.
 *
 * @param asRead the font that the header's lines describe
 * @param trailer the lines after the last glyph
 * @param annotated the number of glyphs with comments, or with properties other than metrics
 */
record YaffDetails(
        BitmapFont asRead,
        KeptLines header,
        Bearings bearings,
        Fitting fitting,
        TextStyle style,
        String trailer,
        int annotated)
        implements Origin {
    @Override
    public boolean hasSlots() {
        return fitting.hasSlots();
    }

    @Override
    public List<String> extras() {
        List<String> extras = new ArrayList<>(fitting.extras());
        if (annotated > 0) {
            extras.add("the comments and properties of " + Prose.count(annotated, "glyph"));
        }
        return extras;
    }
}
