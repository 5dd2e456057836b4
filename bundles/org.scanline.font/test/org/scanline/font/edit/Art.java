package org.scanline.font.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;

/** Small pictures and fonts for tests. Blanks part the rows of a picture. */
final class Art {
    private Art() {}

    static Bitmap art(String rows) {
        return Bitmap.parse(rows.split(" "));
    }

    static void assertArt(String expected, Bitmap actual) {
        assertEquals(art(expected), actual);
    }

    static Bitmap noise(Random random, int width, int height) {
        return Bitmap.of(width, height, (x, y) -> random.nextBoolean());
    }

    /** A 4x4 font with a different picture for each character. */
    static BitmapFont font(String characters) {
        Random random = new Random(1);
        List<Glyph> glyphs = characters
                .codePoints()
                .mapToObj(character -> Glyph.of(noise(random, 4, 4), character))
                .toList();
        return BitmapFont.of(4, 4, glyphs);
    }

    /** The first character of each slot, or an underscore. */
    static String order(BitmapFont font) {
        StringBuilder text = new StringBuilder();
        IntStream.range(0, font.size())
                .mapToObj(font::codePointsOf)
                .forEach(characters -> text.appendCodePoint(characters.isEmpty() ? '_' : characters.get(0)));
        return text.toString();
    }

    static void forRandomBitmaps(BiConsumer<Bitmap, Random> check) {
        Random random = new Random(7);
        for (int i = 0; i < 200; i++) {
            check.accept(noise(random, 1 + random.nextInt(20), 1 + random.nextInt(20)), random);
        }
    }
}
