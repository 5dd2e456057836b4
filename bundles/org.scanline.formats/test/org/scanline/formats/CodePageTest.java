package org.scanline.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodePageTest {
    @Test
    void everyCodePageLoadsAndKeepsAscii() {
        for (String name : CodePage.names()) {
            assertEquals('A', CodePage.named(name).orElseThrow().codePoint('A'), name);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "iso-8x16.fnt,iso-8859-1",
        "iso02-8x14.fnt,iso-8859-2",
        "german.iso.acc.kbd,iso-8859-1",
        "pl_PL.ISO8859-2.kbd,iso-8859-2",
        "cs.latin2.qwertz.kbd,iso-8859-2",
        "koi8-rb-8x16.fnt,koi8-r",
        "cp866u-8x8.fnt,cp1125",
        "cp437/hy.armscii-8.kbd,armscii-8",
        "poison.psf,",
        "isolde.psf,"
    })
    void fileNamesGiveTheCodePageAway(String file, String expected) {
        assertEquals(expected, CodePage.guess(file).map(CodePage::name).orElse(null));
    }

    @Test
    void onlyDosCodePagesHavePicturesForControls() {
        assertEquals('☺', CodePage.CP437.picture(1));
        assertEquals(1, CodePage.CP437.codePoint(1));
        assertEquals(CodePage.NONE, CodePage.LATIN_1.picture(0x85));
    }

    @Test
    void textIsEncodedAndDecoded() {
        assertArrayEquals(new byte[] {(byte) 0x82, '?'}, CodePage.CP437.encode("é€"));
        assertEquals("Ґ", CodePage.named("CP 1131").orElseThrow().decode(new byte[] {(byte) 0xFC}));
    }
}
