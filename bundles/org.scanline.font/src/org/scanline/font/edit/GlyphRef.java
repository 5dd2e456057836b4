package org.scanline.font.edit;

import java.util.List;
import org.scanline.font.BitmapFont;

/** Names a glyph by its slot or by a character. The font need not have it yet. */
public sealed interface GlyphRef {
    static GlyphRef slot(int number) {
        return new BySlot(number);
    }

    static GlyphRef character(int codePoint) {
        return new ByCharacter(codePoint);
    }

    /** The glyph's slot, or {@link BitmapFont#NO_SLOT} if the font lacks it. */
    int slotIn(BitmapFont font);

    /** The characters that the glyph shows, or would show if the font had it. */
    List<Integer> charactersIn(BitmapFont font);

    default boolean isIn(BitmapFont font) {
        return slotIn(font) != BitmapFont.NO_SLOT;
    }

    /** Whatever is in a slot. */
    record BySlot(int number) implements GlyphRef {
        @Override
        public int slotIn(BitmapFont font) {
            return number >= 0 && number < font.size() ? number : BitmapFont.NO_SLOT;
        }

        @Override
        public List<Integer> charactersIn(BitmapFont font) {
            return isIn(font) ? font.codePointsOf(number) : List.of();
        }
    }

    /** The glyph that shows a character, wherever it is. */
    record ByCharacter(int codePoint) implements GlyphRef {
        @Override
        public int slotIn(BitmapFont font) {
            return font.slotOf(codePoint);
        }

        @Override
        public List<Integer> charactersIn(BitmapFont font) {
            return List.of(codePoint);
        }
    }
}
