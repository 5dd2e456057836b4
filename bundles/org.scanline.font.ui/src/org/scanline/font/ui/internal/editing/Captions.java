package org.scanline.font.ui.internal.editing;

import java.util.List;
import org.scanline.font.BitmapFont;
import org.scanline.font.edit.CodePoints;
import org.scanline.font.edit.GlyphRef;

/** Glyphs in words, for labels, tool tips and screen readers. */
public final class Captions {
    private Captions() {}

    /** {@code é  LATIN SMALL LETTER E WITH ACUTE}. */
    public static String title(BitmapFont font, GlyphRef glyph) {
        List<Integer> characters = glyph.charactersIn(font);
        if (!characters.isEmpty()) {
            return title(characters.get(0));
        }
        var shown = font.glyph(glyph.slotIn(font));
        if (!shown.sequences().isEmpty()) {
            return shown.sequences().get(0) + "  SEQUENCE";
        }
        return shown.name().isEmpty() ? "No character" : shown.name();
    }

    public static String title(int character) {
        return (CodePoints.visible(character) + "  " + CodePoints.name(character)).strip();
    }

    /** {@code Slot 130 (0x82)}. */
    public static String place(BitmapFont font, GlyphRef glyph) {
        return glyph.isIn(font) ? "Slot %d (0x%1$02X)".formatted(glyph.slotIn(font)) : "Not in the font";
    }

    /** All in one line: code point, name and slot. */
    public static String line(BitmapFont font, GlyphRef glyph) {
        List<Integer> characters = glyph.charactersIn(font);
        String code = characters.isEmpty() ? "" : CodePoints.notation(characters.get(0)) + "  ";
        return code + title(font, glyph) + "  ·  " + place(font, glyph);
    }

    /** {@code 1 glyph}, {@code 57,086 glyphs}. */
    public static String count(long count, String noun) {
        return "%,d %s%s".formatted(count, noun, count == 1 ? "" : "s");
    }
}
