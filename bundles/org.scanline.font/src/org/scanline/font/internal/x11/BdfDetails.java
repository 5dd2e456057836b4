package org.scanline.font.internal.x11;

import java.util.ArrayList;
import java.util.List;
import org.scanline.font.BitmapFont;
import org.scanline.font.internal.Hex;
import org.scanline.font.internal.Origin;
import org.scanline.font.internal.boxed.Fitting;
import org.scanline.font.internal.boxed.Numbering;
import org.scanline.formats.Prose;
import org.scanline.formats.TextStyle;

/**
 * What a BDF or PCF file had besides the model.
 *
 * @param asRead the font that the header's lines describe
 * @param digits {@link Hex#UPPER} or {@link Hex#LOWER}
 * @param trailer the lines after the last glyph
 * @param glyphComments the number of comments among the glyphs
 */
record BdfDetails(
        BitmapFont asRead,
        BdfHeader header,
        Fitting fitting,
        Numbering numbering,
        TextStyle style,
        String digits,
        String trailer,
        int glyphComments)
        implements Origin {
    @Override
    public boolean hasSlots() {
        return fitting.hasSlots();
    }

    @Override
    public List<String> extras() {
        List<String> extras = new ArrayList<>(fitting.extras());
        if (glyphComments > 0) {
            extras.add(Prose.count(glyphComments, "comment") + " among the glyphs");
        }
        return extras;
    }
}
