package org.scanline.screenmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scanline.formats.CodePage;

class TranslationTest {
    private final Translation latinOnPc = Translation.between(CodePage.LATIN_1, CodePage.CP437);

    @Test
    void charactersGoToTheirGlyphs() {
        assertEquals(0x82, latinOnPc.map().glyph('é'));
        assertEquals(0x15, latinOnPc.map().glyph('§'));
        IntStream.range(0, 0xA0)
                .forEach(code -> assertEquals(code, latinOnPc.map().glyph(code)));
    }

    @Test
    void missingCharactersAreListedAndGetLookAlikes() {
        assertTrue(latinOnPc
                .gaps()
                .containsAll(List.of(
                        new Translation.Gap(0xC3, 'Ã', 'A'),
                        new Translation.Gap(0xD8, 'Ø', 'O'),
                        new Translation.Gap(0xDE, 'Þ', '?'),
                        new Translation.Gap(0xA8, '¨', '?'))));
        assertFalse(latinOnPc.gaps().stream().anyMatch(gap -> gap.codePoint() == 'é'));
    }

    @Test
    void noCodePageHasGapsOnItsOwnFont() {
        for (String name : CodePage.names()) {
            CodePage page = CodePage.named(name).orElseThrow();
            assertEquals(List.of(), Translation.between(page, page).gaps(), name);
        }
    }
}
