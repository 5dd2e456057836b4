package org.scanline.font.design;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.internal.BoxPen;
import org.scanline.font.design.internal.Geometry;

/** The sets of glyphs that can be generated for any cell size. */
public enum Shapes {
    BOX_DRAWING("Box drawing", 0x2500, 0x257F),
    BLOCKS("Blocks and shades", 0x2580, 0x259F),
    BRAILLE("Braille patterns", 0x2800, 0x28FF),
    POWERLINE("Powerline separators", 0xE0B0, 0xE0BF);

    private final String label;
    private final int first;
    private final int last;

    Shapes(String label, int first, int last) {
        this.label = label;
        this.first = first;
        this.last = last;
    }

    public String label() {
        return label;
    }

    public List<Integer> characters() {
        return IntStream.rangeClosed(first, last).boxed().toList();
    }

    /** The glyph of a character in any of the sets. */
    static Optional<Bitmap> draw(int character, int width, int height) {
        return Optional.ofNullable(Geometry.draw(character, BoxPen.of(width, height)));
    }

    /**
     * Generates those of the characters that are in a set, replacing the glyphs they have. New lines meet the
     * straight lines of the font. Pass {@link Coverage#missing()} to fill gaps only.
     */
    public static Addition addTo(BitmapFont font, Collection<Integer> characters) {
        return Addition.of(font, drawFor(font, characters));
    }

    static Map<Integer, Bitmap> drawFor(BitmapFont font, Collection<Integer> characters) {
        BoxPen pen = BoxPen.matching(Coverage.withKnownCharacters(font));
        Map<Integer, Bitmap> glyphs = new LinkedHashMap<>();
        for (int character : characters) {
            Bitmap shape = Geometry.draw(character, pen);
            if (shape != null) {
                glyphs.put(character, shape);
            }
        }
        return glyphs;
    }
}
