package org.scanline.font.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.font.design.internal.Span;
import org.scanline.formats.CodePage;

class BuiltInFontsTest {
    @Test
    void everySizeCoversTheEuropeanCodePages() {
        for (int height : BuiltInFonts.HEIGHTS) {
            for (String name :
                    "cp437 cp850 cp852 cp866 cp1251 iso-8859-1 iso-8859-2 iso-8859-5 iso-8859-15 koi8-u".split(" ")) {
                CodePage page = CodePage.named(name).orElseThrow();
                assertEquals(
                        List.of(),
                        Coverage.of(BuiltInFonts.unicode(height), page).missing(),
                        name + " at " + height);
            }
        }
    }

    @Test
    void noTwoAsciiGlyphsAreAlike() {
        for (int height : BuiltInFonts.HEIGHTS) {
            List<Glyph> ascii = BuiltInFonts.cp437(height).glyphs().subList(' ', '~' + 1);
            assertEquals(ascii.size(), Set.copyOf(ascii).size());
        }
    }

    @Test
    void noTwoLatin1LettersAreAlike() {
        for (int height : BuiltInFonts.HEIGHTS) {
            Map<Bitmap, Character> seen = new HashMap<>();
            for (char letter = 'À'; letter <= 'ÿ'; letter++) {
                assertEquals(
                        null,
                        seen.put(
                                BuiltInFonts.of(CodePage.LATIN_1, height)
                                        .glyph(letter)
                                        .bitmap(),
                                letter),
                        letter + " at " + height);
            }
        }
    }

    @Test
    void capitalsStandOnTheBaseline() {
        for (int height : BuiltInFonts.HEIGHTS) {
            BitmapFont font = BuiltInFonts.unicode(height);
            for (char capital : "HEÉÖЖΩ".toCharArray()) {
                assertEquals(
                        font.baseline(),
                        Span.rowsOf(font.glyphFor(capital).orElseThrow().bitmap())
                                .to());
            }
        }
    }

    @Test
    void theUnicodeFontStartsWithCodePage437() {
        for (int slot = 0; slot < CodePage.SIZE; slot++) {
            assertEquals(
                    BuiltInFonts.cp437(14).glyph(slot).bitmap(),
                    BuiltInFonts.unicode(14).glyph(slot).bitmap());
        }
    }

    @Test
    void aCharacterThatTheFamilyLacksIsDrawnAsTheReplacement() {
        BitmapFont hebrew = BuiltInFonts.of(CodePage.named("iso-8859-8").orElseThrow(), 16);
        assertEquals(
                BuiltInFonts.unicode(16).glyphFor(0xFFFD).orElseThrow().bitmap(),
                hebrew.glyphFor('א').orElseThrow().bitmap());
    }

    @Test
    void theHighFontIsBlankOnlyAtItsFirstSoftGlyph() {
        for (int height : BuiltInFonts.HEIGHTS) {
            BitmapFont high = BuiltInFonts.pcvtHigh(height);
            assertEquals(
                    List.of(0xA0),
                    IntStream.range(0, 256)
                            .filter(slot -> high.glyph(slot).bitmap().isBlank())
                            .boxed()
                            .toList());
            assertEquals(
                    List.of(0x40, 0x78, 0x9F),
                    "ρ≠⸮".chars().map(high::slotOf).boxed().toList());
        }
    }

    @Test
    void otherHeightsAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> BuiltInFonts.cp437(12));
    }
}
