package org.scanline.font.ui.internal.editing;

import java.util.Optional;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.edit.GlyphRef;

/** A second picture that shines through the glyph being edited. */
@FunctionalInterface
public interface Onion {
    /** The picture to show with a glyph, aligned at the top left. */
    Optional<Bitmap> under(BitmapFont font, GlyphRef glyph);

    /** One glyph of the same font, whichever is being edited. */
    static Onion of(GlyphRef other) {
        return (font, glyph) ->
                other.isIn(font) ? Optional.of(font.glyph(other.slotIn(font)).bitmap()) : Optional.empty();
    }

    /** The same character in another font, or the same slot if it has no meaning; both stand on one baseline. */
    static Onion of(BitmapFont other) {
        return (font, glyph) -> {
            GlyphRef same = glyph.charactersIn(font).stream()
                    .map(GlyphRef::character)
                    .filter(character -> character.isIn(other))
                    .findFirst()
                    .orElse(glyph);
            if (!same.isIn(other)
                    || same == glyph
                            && other.hasTable()
                            && !glyph.charactersIn(font).isEmpty()) {
                return Optional.empty();
            }
            Bitmap picture = other.glyph(same.slotIn(other)).bitmap();
            int top = other.height() == font.height() ? 0 : Guide.baselineOf(other) - Guide.baselineOf(font);
            return Optional.of(picture.region(0, top, picture.width(), font.height()));
        };
    }
}
