package org.scanline.deploy.check.internal.font;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.deploy.check.internal.Words;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.font.design.Fit;

/** Finding, naming and moving the slots of a font. */
final class FontSlots {
    private FontSlots() {}

    /** Whether export will put the glyphs into the order of a code page, so that their present slots do not matter. */
    static boolean areRearranged(Subject<BitmapFont> font) {
        return !font.asIs() && !font.target().isUnicode() && font.value().hasTable();
    }

    /** Whether the console will hold each glyph in the slot that it has now. */
    static boolean areKept(Subject<BitmapFont> font) {
        return font.target() != TargetSystem.FREEBSD_VT
                && !areRearranged(font)
                && font.value().size() <= Fit.LARGE;
    }

    static List<Integer> where(BitmapFont font, IntPredicate test) {
        return IntStream.range(0, font.size()).filter(test).boxed().toList();
    }

    /** Names each slot by its first character of the kind that matters. */
    static String describe(BitmapFont font, List<Integer> slots, Predicate<Integer> matters) {
        List<Integer> characters = slots.stream()
                .flatMap(
                        slot -> font.codePointsOf(slot).stream().filter(matters).limit(1))
                .toList();
        return characters.isEmpty() ? "slot " + Words.slot(slots.get(0)) : Words.characters(characters);
    }

    static boolean isAscii(int code) {
        return code >= ' ' && code <= '~';
    }

    static BitmapFont swapped(BitmapFont font, int one, int other) {
        List<Glyph> glyphs = new ArrayList<>(font.glyphs());
        Collections.swap(glyphs, one, other);
        return font.withGlyphs(glyphs);
    }

    static BitmapFont padded(BitmapFont font, int size) {
        List<Glyph> glyphs = new ArrayList<>(font.glyphs());
        Glyph blank = Glyph.of(Bitmap.blank(font.width(), font.height()));
        glyphs.addAll(Collections.nCopies(Math.max(0, size - font.size()), blank));
        return font.withGlyphs(glyphs);
    }
}
