package org.scanline.font.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.font.design.internal.Span;
import org.scanline.formats.CodePage;

class AdditionTest {
    private static final Bitmap INK = Bitmap.parse("@@", "@@");
    private static final Bitmap DOT = Bitmap.parse("@.", "..");

    @Test
    void aFontWithoutATableTakesOnlyItsCodePage() {
        Addition addition = Addition.of(BitmapFont.blank(2, 2, 256), Map.of((int) 'é', INK, (int) 'ж', INK));
        assertEquals(INK, addition.font().glyph(0x82).bitmap());
        assertEquals(List.of((int) 'ж'), addition.leftOut());
        assertFalse(addition.font().hasTable());
    }

    @Test
    void aCharacterLeavesASlotThatItShared() {
        BitmapFont font = BitmapFont.of(2, 2, List.of(Glyph.of(DOT).withCodePoints(List.of((int) '┌', (int) '╔'))));
        BitmapFont result = Addition.of(font, Map.of((int) '╔', INK)).font();
        assertEquals(List.of(Glyph.of(DOT, '┌'), Glyph.of(INK, '╔')), result.glyphs());
    }

    @Test
    void freeSlotsAreUsedFirstAndLinesGetThoseThatJoin() {
        BitmapFont font = BitmapFont.blank(2, 2, 256).with(0, Glyph.of(DOT, 'a'));
        BitmapFont result =
                Addition.of(font, Map.of((int) '─', INK, (int) 'b', INK)).font();
        assertEquals(List.of(256, 0xC0, 1), List.of(result.size(), result.slotOf('─'), result.slotOf('b')));
    }

    @Test
    void anAccentIsLiftedFromALetterThatHasIt() {
        BitmapFont font = BitmapFont.of(
                3,
                6,
                List.of(
                        Glyph.of(Bitmap.parse("...", "...", "...", "@@@", "@@.", "@@@"), 'e'),
                        Glyph.of(Bitmap.parse("...", "@.@", "...", "@@@", "@@.", "@@@"), 'é'),
                        Glyph.of(Bitmap.parse("...", ".@.", "...", ".@.", ".@.", ".@."), 'i'),
                        Glyph.of(Bitmap.parse("@..", "@..", "@..", "@..", "@..", "@@@"), 'L')));
        BitmapFont result = Accents.addTo(font, Characters.in("íĹ")).font();
        assertEquals(
                Bitmap.parse("...", "@.@", "...", ".@.", ".@.", ".@."),
                result.glyphFor('í').orElseThrow().bitmap());
        assertEquals(
                Bitmap.parse("@.@", "...", "@..", "@..", "@..", "@@@"),
                result.glyphFor('Ĺ').orElseThrow().bitmap());
        assertTrue(Accents.composable(font).contains((int) 'ë'));
        assertFalse(Accents.composable(font).contains((int) 'é'));
        assertFalse(Accents.composable(font).contains((int) 'á'));
    }

    @Test
    void mergedGlyphsStandOnTheBaselineAndLinesAreRedrawn() {
        BitmapFont font = BuiltInFonts.cp437(16).withTable();
        BitmapFont donor = BuiltInFonts.unicode(8);
        assertTrue(Merge.candidates(font, donor).contains((int) 'Ж'));
        assertFalse(Merge.candidates(font, donor).contains((int) 'A'));
        BitmapFont result = Merge.addTo(font, donor, Characters.in("Ж┃")).font();
        assertEquals(
                donor.glyphFor('Ж').orElseThrow().bitmap().region(0, -6, 8, 16),
                result.glyphFor('Ж').orElseThrow().bitmap());
        assertEquals(Shapes.draw('┃', 8, 16), result.glyphFor('┃').map(Glyph::bitmap));
    }

    @Test
    void glyphsTooTallForTheCellAreNamed() {
        assertEquals(
                List.of((int) 'H'),
                Merge.clipped(BuiltInFonts.cp437(8), BuiltInFonts.unicode(16), Characters.in("H-│")));
    }

    @Test
    void lookAlikesJoinTheSlotOfTheirTwin() {
        BitmapFont font = BuiltInFonts.cp437(16);
        assertEquals(Characters.in("ΑА"), LookAlikes.suggestions(font).get((int) 'A'));
        BitmapFont result = LookAlikes.addTo(font, Characters.in("А╭ж"));
        assertEquals(
                List.of(0x41, 0xDA, BitmapFont.NO_SLOT),
                "А╭ж".chars().map(result::slotOf).boxed().toList());
    }

    @Test
    void anOutlineFontIsRasterisedOntoOneBaseline() {
        Assumptions.assumeFalse(OutlineFont.families().isEmpty(), "this machine has no outline fonts");
        BitmapFont font = OutlineFont.installed("Monospaced", false).rasterise(12, 24, CodePage.CP437);
        assertEquals(List.of(), Coverage.ofText(font, "Hamburg 019 ╔═╗").missing());
        assertEquals(font.baseline(), Span.rowsOf(font.glyph('H').bitmap()).to());
        assertTrue(Span.rowsOf(font.glyph('g').bitmap()).to() > font.baseline());
    }
}
