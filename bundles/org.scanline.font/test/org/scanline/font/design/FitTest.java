package org.scanline.font.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.formats.CodePage;

class FitTest {
    private static final BitmapFont LARGE = BuiltInFonts.unicode(16);

    @Test
    void whateverIsWantedIsShownOrListed() {
        Random random = new Random(4);
        for (int round = 0; round < 20; round++) {
            List<Integer> wanted = new ArrayList<>(
                    LARGE.codePoints().filter(each -> each > 0).boxed().toList());
            Collections.shuffle(wanted, random);
            wanted = wanted.subList(0, random.nextInt(700));
            int slots = round % 2 == 0 ? Fit.SMALL : Fit.LARGE;
            Fit fit = Fit.of(LARGE, slots, wanted);
            assertEquals(slots, fit.font().size());
            assertTrue(fit.leftOut().isEmpty() || fit.freeSlots() == 0);
            for (int character : wanted) {
                assertEquals(
                        fit.leftOut().containsKey(character)
                                ? Optional.empty()
                                : LARGE.glyphFor(character).map(Glyph::bitmap),
                        fit.font().glyphFor(character).map(Glyph::bitmap));
            }
            IntStream.rangeClosed(' ', '~')
                    .forEach(ascii -> assertEquals(ascii, fit.font().slotOf(ascii)));
        }
    }

    @Test
    void linesGoWhereTheyJoinAndWideLettersStayOut() {
        BitmapFont font = Fit.of(
                        LARGE, Fit.SMALL, Characters.of(CodePage.named("koi8-r").orElseThrow()))
                .font();
        font.codePoints()
                .filter(LineGraphics::joinsRight)
                .forEach(line ->
                        assertTrue(LineGraphics.repeatsLastColumn(font.slotOf(line)), Characters.describe(line)));
        assertFalse(LineGraphics.repeatsLastColumn(font.slotOf('Щ')));
        assertEquals(0xC4, font.slotOf('─'));
    }

    @Test
    void identicalBitmapsShareASlot() {
        Fit fit = Fit.of(LARGE, Fit.SMALL, Characters.in("АΑЁË"));
        assertEquals('A', fit.font().slotOf('А'));
        assertEquals(fit.font().slotOf('Ё'), fit.font().slotOf('Ë'));
        assertEquals(256 - 95 - 2, fit.freeSlots());
    }

    @Test
    void aLineThatLooksLikeTheHyphenStillGetsAJoiningSlot() {
        BitmapFont font = LARGE.withBitmap('-', LARGE.glyph(0xC4).bitmap());
        assertEquals(0xC4, Fit.of(font, Fit.SMALL, Characters.in("─")).font().slotOf('─'));
    }

    @Test
    void eachCharacterLeftOutHasItsReason() {
        BitmapFont font = Addition.of(
                        LARGE,
                        Map.of(
                                (int) '漢',
                                Bitmap.of(16, 16, (x, y) -> x == y),
                                0x1D11E,
                                Bitmap.of(8, 16, (x, y) -> x == y)))
                .font();
        assertEquals(
                Map.of(
                        (int) '漢',
                        Fit.Reason.TOO_WIDE,
                        0x1D11E,
                        Fit.Reason.BEYOND_TABLE,
                        (int) 'א',
                        Fit.Reason.NOT_IN_FONT),
                Fit.of(font, Fit.SMALL, Characters.in("漢𝄞א")).leftOut());
    }
}
