package org.scanline.font.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;

/** Puts glyphs from anywhere into a font. A picture of another size is centred in its cell. */
public final class Pasting {
    private Pasting() {}

    /** The glyphs in these slots, each naming its characters even if the font has only a code page. */
    public static List<Glyph> copy(BitmapFont font, List<Integer> slots, Face face) {
        return slots.stream()
                .map(slot -> face == Face.BOLD
                        ? Glyph.of(face.of(font.glyph(slot))).withCodePoints(font.codePointsOf(slot))
                        : font.glyph(slot).withCodePoints(font.codePointsOf(slot)))
                .toList();
    }

    /**
     * Replaces the targets' pictures in turn, starting over if there are more targets than glyphs. A target keeps its
     * characters; one that has none, in a font with a table, takes those of the glyph that the font lacks.
     */
    public static BitmapFont replace(BitmapFont font, List<GlyphRef> targets, List<Glyph> glyphs, Face face) {
        BitmapFont ready = Slots.provide(font, targets);
        Map<Integer, Glyph> sources = sources(ready, targets, glyphs);
        Set<Integer> given = new HashSet<>();
        return Glyphs.change(ready, Glyphs.slotsOf(ready, targets), (slot, target) -> {
            Glyph source = sources.getOrDefault(slot, target);
            if (face == Face.BOLD) {
                return face.with(
                        target, centred(source.bitmap(), target.bitmap().width(), font.height()));
            }
            Glyph pasted = withPictures(target, source, font);
            if (target.isMapped() || !ready.hasTable()) {
                return pasted;
            }
            return pasted.withCodePoints(source.codePoints().stream()
                    .filter(character -> ready.slotOf(character) == BitmapFont.NO_SLOT && given.add(character))
                    .toList());
        });
    }

    /** Adds the glyphs' ink to the targets in turn: the way to put one accent on many letters. */
    public static BitmapFont overlay(BitmapFont font, List<GlyphRef> targets, List<Glyph> glyphs, Face face) {
        BitmapFont ready = Slots.provide(font, targets);
        Map<Integer, Glyph> sources = sources(ready, targets, glyphs);
        return Glyphs.change(ready, Glyphs.slotsOf(ready, targets), (slot, target) -> {
            Bitmap under = face.of(target);
            Bitmap over = centred(sources.getOrDefault(slot, target).bitmap(), under.width(), under.height());
            return face.with(target, Drawing.overlay(under, over, Pixel.ORIGIN));
        });
    }

    /** Puts each glyph where the font has its first character, or adds it. Glyphs without characters are skipped. */
    public static BitmapFont byCharacter(BitmapFont font, List<Glyph> glyphs, Face face) {
        List<GlyphRef> targets = new ArrayList<>();
        List<Glyph> named = new ArrayList<>();
        for (Glyph glyph : glyphs) {
            if (!glyph.codePoints().isEmpty()) {
                targets.add(GlyphRef.character(glyph.codePoints().get(0)));
                named.add(glyph);
            }
        }
        return replace(font, targets, named, face);
    }

    /** How many of the glyphs have ink that the font's cell cannot hold. */
    public static int countCut(BitmapFont font, List<Glyph> glyphs) {
        return (int) glyphs.stream()
                .map(Glyph::bitmap)
                .filter(picture -> {
                    Box kept = window(picture, widthFor(picture, font), font.height());
                    return !kept.equals(Box.of(picture))
                            && !Drawing.solid(picture, kept, false).isBlank();
                })
                .count();
    }

    private static Map<Integer, Glyph> sources(BitmapFont font, List<GlyphRef> targets, List<Glyph> glyphs) {
        Map<Integer, Glyph> sources = new HashMap<>();
        for (int i = 0; i < targets.size(); i++) {
            sources.putIfAbsent(targets.get(i).slotIn(font), glyphs.get(i % glyphs.size()));
        }
        return sources;
    }

    private static Glyph withPictures(Glyph target, Glyph source, BitmapFont font) {
        int width = widthFor(source.bitmap(), font);
        Glyph regular = target.withBitmap(centred(source.bitmap(), width, font.height()));
        return source.bold().isPresent()
                ? regular.withBold(centred(source.bold().get(), width, font.height()))
                : regular.withoutBold();
    }

    /** A picture stays wide only if it comes from cells of this font's size; a larger font's glyph is merely large. */
    private static int widthFor(Bitmap picture, BitmapFont font) {
        boolean wide = picture.height() == font.height()
                && picture.width() % font.width() == 0
                && picture.width() <= font.width() * BitmapFont.MAX_CELLS;
        return wide ? picture.width() : font.width();
    }

    private static Bitmap centred(Bitmap picture, int width, int height) {
        return window(picture, width, height).cutFrom(picture);
    }

    private static Box window(Bitmap picture, int width, int height) {
        return new Box((picture.width() - width) / 2, (picture.height() - height) / 2, width, height);
    }
}
