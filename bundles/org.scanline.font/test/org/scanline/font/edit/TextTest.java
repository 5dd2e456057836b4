package org.scanline.font.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.font.edit.Art.art;
import static org.scanline.font.edit.Art.font;
import static org.scanline.font.edit.Art.forRandomBitmaps;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanline.font.Glyph;

class TextTest {
    @Test
    void textArtComesBackAsItWasWritten() {
        forRandomBitmaps((bitmap, random) -> {
            List<Glyph> glyphs = List.of(
                    Glyph.of(bitmap).withCodePoints(List.of(random.nextInt(0x110000), 0x3A)),
                    Glyph.of(Transforms.flip(bitmap)),
                    Glyph.of(bitmap).withSequences(List.of("e\u0301")));
            assertEquals(glyphs, TextArt.read(TextArt.write(glyphs)));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"\uFEFF.@\r\n@.\r\n", "\n\t-#\n\t#-", "0x41:\n    01\n    10\n\n", " █\n█", ".*  \n*."})
    void textArtOfOtherProgramsIsRead(String text) {
        assertEquals(List.of(Glyph.of(art(".@ @."))), TextArt.read(text));
    }

    @Test
    void proseIsNotTextArt() {
        var refusal = assertThrows(IllegalArgumentException.class, () -> TextArt.read("@.\nhello"));
        assertTrue(refusal.getMessage().startsWith("Line 2"));
        assertThrows(IllegalArgumentException.class, () -> TextArt.read(""));
        assertThrows(IllegalArgumentException.class, () -> TextArt.read("@\n".repeat(300)));
    }

    @Test
    void charactersAreListedInManyWays() {
        assertEquals(
                "äö€abc-\u0410\u0411".codePoints().boxed().toList(),
                CodePoints.parseAll(" äö u+20ac a-c - U+0410..U+0411, U+E4"));
        assertEquals(List.of(), CodePoints.parseAll(" "));
        assertThrows(IllegalArgumentException.class, () -> CodePoints.parseAll("z-a"));
        assertThrows(IllegalArgumentException.class, () -> CodePoints.parseAll("U+110000"));
    }

    @ParameterizedTest
    @CsvSource({
        "é,é",
        "U+e9,é",
        "00E9,é",
        "small e acu,é",
        "e acute,é",
        "euro sign,€",
        "#,#",
        "' ',' '",
        "light horiz,─"
    })
    void searchFindsACharacter(String query, char expected) {
        assertEquals(
                GlyphRef.character(expected), Search.find(font("aé─"), query, 5).get(0));
    }

    @Test
    void searchFindsSlotsAndGlyphNames() {
        var font = font("abc");
        var named = font.with(1, font.glyph(1).withName("bee.alt"));
        assertEquals(GlyphRef.slot(2), Search.find(font, "#2", 5).get(0));
        assertEquals(GlyphRef.slot(2), Search.find(font, "0x02", 5).get(0));
        assertEquals(List.of(GlyphRef.slot(1)), Search.find(named, "bee.alt", 5));
        assertEquals(List.of(), Search.find(font, "no such name", 5));
        assertEquals(List.of(), Search.find(font, "#9", 5));
        assertEquals(List.of(), Search.find(font, "", 5));
    }
}
