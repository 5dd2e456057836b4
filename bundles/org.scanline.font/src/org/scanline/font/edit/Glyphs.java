package org.scanline.font.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;

/** Changes any number of glyphs where they are. A change that alters nothing returns the very same font. */
public final class Glyphs {
    /** Up to here, replacing glyphs one by one is cheaper than copying the list of all. */
    private static final int FEW = 64;

    private Glyphs() {}

    /** The slots of those glyphs that the font has, each once, in the given order. */
    public static List<Integer> slotsOf(BitmapFont font, List<GlyphRef> glyphs) {
        return glyphs.stream()
                .map(glyph -> glyph.slotIn(font))
                .filter(slot -> slot != BitmapFont.NO_SLOT)
                .distinct()
                .toList();
    }

    /** Replaces the glyph in each slot by what {@code change} makes of the slot's number and glyph. */
    public static BitmapFont change(BitmapFont font, List<Integer> slots, BiFunction<Integer, Glyph, Glyph> change) {
        if (slots.size() <= FEW) {
            BitmapFont result = font;
            for (int slot : slots) {
                result = result.with(slot, change.apply(slot, font.glyph(slot)));
            }
            return result;
        }
        List<Glyph> glyphs = new ArrayList<>(font.glyphs());
        boolean changed = false;
        for (int slot : slots) {
            glyphs.set(slot, change.apply(slot, font.glyph(slot)));
            changed |= glyphs.get(slot) != font.glyph(slot);
        }
        return changed ? font.withGlyphs(glyphs) : font;
    }

    /** Changes one face of each glyph, keeping its size. */
    public static BitmapFont redraw(BitmapFont font, List<Integer> slots, Face face, UnaryOperator<Bitmap> change) {
        return change(font, slots, (slot, glyph) -> face.with(glyph, change.apply(face.of(glyph))));
    }

    /** Makes glyphs span this many cells, cutting or padding them on the right. */
    public static BitmapFont span(BitmapFont font, List<Integer> slots, int cells) {
        return change(
                font,
                slots,
                (slot, glyph) -> bothFaces(glyph, face -> face.region(0, 0, cells * font.width(), font.height())));
    }

    /** Whether the same slots show the same characters in both fonts. */
    public static boolean haveSameCharacters(BitmapFont one, BitmapFont other) {
        if (one.size() != other.size() || !one.codePage().equals(other.codePage())) {
            return false;
        }
        for (int slot = 0; slot < one.size(); slot++) {
            Glyph mine = one.glyph(slot);
            Glyph theirs = other.glyph(slot);
            if (mine != theirs && !mine.codePoints().equals(theirs.codePoints())) {
                return false;
            }
        }
        return true;
    }

    static Glyph bothFaces(Glyph glyph, UnaryOperator<Bitmap> change) {
        Glyph changed = glyph.withBitmap(change.apply(glyph.bitmap()));
        return glyph.bold().isPresent()
                ? changed.withBold(change.apply(glyph.bold().get()))
                : changed;
    }
}
