package org.scanline.font.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;

/**
 * Counts of what a font has, in one pass.
 *
 * @param absent slots that only keep the numbering
 * @param unmapped glyphs with ink that stand for no character
 * @param overflowing glyphs of which the file had more ink than the cell shows
 */
record Census(int absent, int wide, int bold, int named, int characters, int sequences, int unmapped, int overflowing) {
    static Census of(BitmapFont font) {
        int absent = 0;
        int wide = 0;
        int bold = 0;
        int named = 0;
        int sequences = 0;
        int unmapped = 0;
        int overflowing = 0;
        BitSet characters = new BitSet();
        for (int slot = 0; slot < font.size(); slot++) {
            Glyph glyph = font.glyph(slot);
            if (Absent.is(glyph)) {
                absent++;
                continue;
            }
            List<Integer> codePoints = font.codePointsOf(slot);
            for (int codePoint : codePoints) {
                characters.set(codePoint);
            }
            wide += glyph.bitmap().width() > font.width() ? 1 : 0;
            bold += glyph.bold().isPresent() ? 1 : 0;
            named += glyph.name().isEmpty() ? 0 : 1;
            sequences += glyph.sequences().size();
            unmapped += codePoints.isEmpty() && !glyph.bitmap().isBlank() ? 1 : 0;
            Optional<Overflow> overflow = glyph.details(Overflow.class);
            boolean filler =
                    font.hasTable() && !glyph.isMapped() && glyph.name().isEmpty();
            overflowing += !filler && overflow.isPresent() && overflow.get().overflows() ? 1 : 0;
        }
        return new Census(absent, wide, bold, named, characters.cardinality(), sequences, unmapped, overflowing);
    }
}
