package org.scanline.font.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;

/**
 * A font after glyphs were put into it.
 *
 * @param added the characters that have a new glyph
 * @param leftOut the characters for which a font without a table has no slot, because its code page lacks them
 */
public record Addition(BitmapFont font, List<Integer> added, List<Integer> leftOut) {
    /**
     * Gives characters these glyphs. One that has a slot to itself keeps it. In a font with a table the others take
     * blank slots that show no character, and then new slots at the end.
     */
    public static Addition of(BitmapFont font, Map<Integer, Bitmap> glyphs) {
        BitmapFont known = Coverage.withKnownCharacters(font);
        boolean grows = font.hasTable() || font.size() == 0;
        List<Glyph> slots = new ArrayList<>(font.glyphs());
        List<Integer> free = freeSlots(font);
        List<Integer> added = new ArrayList<>();
        List<Integer> leftOut = new ArrayList<>();
        glyphs.forEach((character, bitmap) -> {
            int slot = known.slotOf(character);
            if (slot != BitmapFont.NO_SLOT && (!grows || belongsTo(slots.get(slot), character, bitmap))) {
                slots.set(slot, slots.get(slot).withBitmap(bitmap));
            } else if (grows) {
                if (slot != BitmapFont.NO_SLOT) {
                    slots.set(slot, without(slots.get(slot), character));
                }
                place(Glyph.of(bitmap, character), slots, free);
            } else {
                leftOut.add(character);
                return;
            }
            added.add(character);
        });
        return new Addition(added.isEmpty() ? font : font.withGlyphs(slots), List.copyOf(added), List.copyOf(leftOut));
    }

    private static boolean belongsTo(Glyph glyph, int character, Bitmap wanted) {
        return glyph.bitmap().equals(wanted) || glyph.codePoints().stream().allMatch(other -> other == character);
    }

    private static Glyph without(Glyph glyph, int character) {
        return glyph.withCodePoints(
                glyph.codePoints().stream().filter(other -> other != character).toList());
    }

    private static List<Integer> freeSlots(BitmapFont font) {
        List<Integer> free = new ArrayList<>();
        for (int slot = 0; slot < Math.min(font.size(), Fit.LARGE); slot++) {
            Glyph glyph = font.glyph(slot);
            if (slot != ' ' && !glyph.isMapped() && glyph.bitmap().isBlank()) {
                free.add(slot);
            }
        }
        return free;
    }

    private static void place(Glyph glyph, List<Glyph> slots, List<Integer> free) {
        if (free.isEmpty()) {
            slots.add(glyph);
            return;
        }
        boolean joins = LineGraphics.joinsRight(glyph.codePoints().get(0));
        Integer slot = free.stream()
                .filter(each -> LineGraphics.repeatsLastColumn(each) == joins)
                .findFirst()
                .orElse(free.get(0));
        free.remove(slot);
        slots.set(slot, glyph);
    }
}
