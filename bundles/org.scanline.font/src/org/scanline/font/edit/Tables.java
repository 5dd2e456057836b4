package org.scanline.font.edit;

import java.util.List;
import java.util.stream.IntStream;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.formats.CodePage;

/** Edits a font's Unicode table. */
public final class Tables {
    private Tables() {}

    /** Says what a slot stands for. What it gains is taken from any other slot, since a character has one glyph. */
    public static BitmapFont assign(BitmapFont font, int slot, TableEntry entry) {
        TableEntry old = TableEntry.of(font, slot);
        if (entry.equals(old)) {
            return font;
        }
        TableEntry gained = entry.minus(old);
        BitmapFont mapped = font.withTable();
        return Glyphs.change(
                mapped,
                all(font),
                (other, glyph) ->
                        with(glyph, other == slot ? entry : entryOf(glyph).minus(gained)));
    }

    /** Takes all characters from these slots. */
    public static BitmapFont unassign(BitmapFont font, List<Integer> slots) {
        BitmapFont result = Glyphs.change(font.withTable(), slots, (slot, glyph) -> with(glyph, TableEntry.EMPTY));
        return result.hasTable() ? result : result.withCodePage(null);
    }

    /** Gives slots the characters that a code page has there, in place of those they had. Later slots are kept. */
    public static BitmapFont assign(BitmapFont font, List<Integer> slots, CodePage page) {
        List<Integer> covered =
                slots.stream().filter(slot -> slot < CodePage.SIZE).toList();
        List<Integer> characters = covered.stream().map(page::picture).toList();
        TableEntry moved = new TableEntry(characters, List.of());
        BitmapFont freed = Glyphs.change(
                font.withTable(),
                all(font),
                (slot, glyph) -> with(glyph, entryOf(glyph).minus(moved)));
        return Glyphs.change(freed, covered, (slot, glyph) -> {
            int character = page.picture(slot);
            return with(glyph, new TableEntry(character == CodePage.NONE ? List.of() : List.of(character), List.of()));
        });
    }

    /** Drops the table, and reads the slots by a code page instead. */
    public static BitmapFont replaceBy(BitmapFont font, CodePage page) {
        return unassign(font, all(font)).withCodePage(page);
    }

    private static TableEntry entryOf(Glyph glyph) {
        return new TableEntry(glyph.codePoints(), glyph.sequences());
    }

    private static Glyph with(Glyph glyph, TableEntry entry) {
        return entry.equals(entryOf(glyph))
                ? glyph
                : glyph.withCodePoints(entry.alternatives()).withSequences(entry.sequences());
    }

    private static List<Integer> all(BitmapFont font) {
        return IntStream.range(0, font.size()).boxed().toList();
    }
}
