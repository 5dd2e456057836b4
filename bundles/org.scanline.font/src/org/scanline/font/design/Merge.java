package org.scanline.font.design;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.internal.Span;

/** Takes glyphs from another font. */
public final class Merge {
    private Merge() {}

    /** The characters that the donor has and the font lacks. */
    public static List<Integer> candidates(BitmapFont font, BitmapFont donor) {
        List<Integer> offered = Coverage.withKnownCharacters(donor)
                .codePoints()
                .filter(character -> !Character.isISOControl(character))
                .boxed()
                .toList();
        return Coverage.of(font, "", Coverage.of(donor, "", offered).present()).missing();
    }

    /**
     * Copies those of the characters that the donor has, replacing the glyphs they have. A glyph from a cell of another
     * size is centred, set on the font's baseline and moved as far as it takes to keep its ink inside; see
     * {@link #clipped}. Lines and blocks would no longer meet that way, so they are generated instead.
     */
    public static Addition addTo(BitmapFont font, BitmapFont donor, Collection<Integer> characters) {
        BitmapFont known = Coverage.withKnownCharacters(donor);
        boolean sameCell = font.width() == donor.width() && font.height() == donor.height();
        int drop = baselineOf(Coverage.withKnownCharacters(font)) - baselineOf(known);
        Map<Integer, Bitmap> glyphs = new LinkedHashMap<>();
        for (int character : characters) {
            int slot = known.slotOf(character);
            if (slot != BitmapFont.NO_SLOT) {
                Bitmap bitmap = donor.glyph(slot).bitmap();
                int width = donor.cellsOf(slot) * font.width();
                glyphs.put(character, sameCell ? bitmap : moved(bitmap, width, font.height(), drop));
            }
        }
        if (!sameCell) {
            glyphs.putAll(Shapes.drawFor(font, glyphs.keySet()));
        }
        return Addition.of(font, glyphs);
    }

    /** The characters whose ink in the donor is too large for the font's cell. */
    public static List<Integer> clipped(BitmapFont font, BitmapFont donor, Collection<Integer> characters) {
        BitmapFont known = Coverage.withKnownCharacters(donor);
        Map<Integer, Bitmap> generated = Shapes.drawFor(font, characters);
        return characters.stream()
                .filter(character -> {
                    int slot = known.slotOf(character);
                    if (slot == BitmapFont.NO_SLOT || generated.containsKey(character)) {
                        return false;
                    }
                    Bitmap bitmap = donor.glyph(slot).bitmap();
                    return Span.rowsOf(bitmap).length() > font.height()
                            || Span.columnsOf(bitmap).length() > donor.cellsOf(slot) * font.width();
                })
                .toList();
    }

    /** Most console formats state no baseline, so the foot of a capital is the better witness. */
    private static int baselineOf(BitmapFont font) {
        return font.glyphFor('H')
                .map(glyph -> Span.rowsOf(glyph.bitmap()).to())
                .filter(foot -> foot > 0)
                .orElse(font.baseline());
    }

    private static Bitmap moved(Bitmap bitmap, int width, int height, int drop) {
        int right = Span.columnsOf(bitmap).shiftWithin((width - bitmap.width()) / 2, width);
        return bitmap.region(-right, -Span.rowsOf(bitmap).shiftWithin(drop, height), width, height);
    }
}
