package org.scanline.screenmap;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanline.formats.CodePage;
import org.scanline.formats.Options;

class PagesTest {
    @ParameterizedTest
    @CsvSource({
        "koi8-r2cp866.scm, koi8-r, cp866",
        "iso-8859-7_to_cp437.scm, iso-8859-7, cp437",
        "mine.scm, iso-8859-1, cp437"
    })
    void aMapOfSlotsIsTakenAtItsName(String name, String text, String font) {
        assertEquals(pages(text, font), Pages.of(ScreenMap.IDENTITY, name, Options.NONE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"koi8-r", "koi8-u", "iso-8859-1", "iso-8859-15", "iso-8859-7", "cp850"})
    void aMapOfCharactersIsKnownByThemEvenAfterAnEdit(String name) {
        ScreenMap map =
                Translation.toUnicode(CodePage.named(name).orElseThrow()).with('A', 'B');
        assertEquals(pages(name, name), Pages.of(map, "mine.acm", Options.NONE));
    }

    @Test
    void theUsersAnswerOutranksTheGuess() {
        Options answers = Options.NONE.with(Pages.USUAL.choices().get(1).key(), "cp850");
        assertEquals(pages("koi8-r", "cp850"), Pages.of(ScreenMap.IDENTITY, "koi8-r2cp866.scm", answers));
    }

    private static Pages pages(String text, String font) {
        return new Pages(
                CodePage.named(text).orElseThrow(), CodePage.named(font).orElseThrow());
    }
}
