package org.scanline.font.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.font.design.Addition;
import org.scanline.font.design.Coverage;

/**
 * Adds, removes and reorders slots. Characters of a Unicode table move with their glyphs; in a font without one, a
 * glyph takes the meaning of the slot that it lands in.
 */
public final class Slots {
    private Slots() {}

    /** Inserts empty slots before {@code slot}, which may be the font's size. */
    public static BitmapFont insert(BitmapFont font, int slot, int count) {
        List<Glyph> glyphs = new ArrayList<>(font.glyphs());
        glyphs.addAll(slot, Collections.nCopies(count, empty(font)));
        return font.withGlyphs(glyphs);
    }

    /** Removes slots, and closes the gaps. One empty slot remains if all are removed. */
    public static BitmapFont remove(BitmapFont font, List<Integer> slots) {
        Set<Integer> removed = new HashSet<>(slots);
        List<Glyph> kept = IntStream.range(0, font.size())
                .filter(slot -> !removed.contains(slot))
                .mapToObj(font::glyph)
                .toList();
        return font.withGlyphs(kept.isEmpty() ? List.of(empty(font)) : kept);
    }

    /** Adds empty slots at the end, or removes the last ones. */
    public static BitmapFont resize(BitmapFont font, int size) {
        if (size == font.size()) {
            return font;
        }
        return size > font.size()
                ? insert(font, font.size(), size - font.size())
                : font.withGlyphs(font.glyphs().subList(0, size));
    }

    /**
     * Moves glyphs by {@code distance} slots. Those in the way go to the slots that fall free, so all others stay
     * where they are. Nothing moves if a glyph would leave the font.
     */
    public static BitmapFont exchange(BitmapFont font, List<Integer> slots, int distance) {
        if (distance == 0 || slots.stream().anyMatch(slot -> slot + distance < 0 || slot + distance >= font.size())) {
            return font;
        }
        List<Integer> frontFirst = new ArrayList<>(slots);
        frontFirst.sort((one, other) -> Integer.signum(distance) * Integer.compare(other, one));
        List<Glyph> glyphs = new ArrayList<>(font.glyphs());
        for (int slot : frontFirst) {
            Collections.swap(glyphs, slot, slot + distance);
        }
        return font.withGlyphs(glyphs);
    }

    /** Gives the font an empty glyph for each that it lacks: in a slot that is not in use, or else in a new one. */
    public static BitmapFont provide(BitmapFont font, List<GlyphRef> wanted) {
        int size = font.size();
        Map<Integer, Bitmap> characters = new LinkedHashMap<>();
        for (GlyphRef glyph : wanted) {
            if (glyph instanceof GlyphRef.BySlot slot) {
                size = Math.max(size, slot.number() + 1);
            } else if (!glyph.isIn(font)) {
                glyph.charactersIn(font)
                        .forEach(character ->
                                characters.put(character, empty(font).bitmap()));
            }
        }
        BitmapFont grown = resize(font, size);
        return characters.isEmpty()
                ? grown
                : Addition.of(Coverage.withKnownCharacters(grown).withTable(), characters)
                        .font();
    }

    private static Glyph empty(BitmapFont font) {
        return Glyph.of(Bitmap.blank(font.width(), font.height()));
    }
}
