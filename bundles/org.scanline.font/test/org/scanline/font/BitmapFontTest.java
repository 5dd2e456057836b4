package org.scanline.font;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.scanline.formats.CodePage;

class BitmapFontTest {
    private static final Bitmap DOT = Bitmap.parse("@.", "..");
    private static final Bitmap BAR = Bitmap.parse("@@", "..");

    private record Origin(int line) implements FileDetails {}

    @Test
    void bitmapsIgnorePaddingAndReadPaperOutside() {
        Bitmap bitmap = Bitmap.fromBytes(2, 2, new byte[] {0, (byte) 0xBF, 0x3F}, 1);
        assertEquals(DOT, bitmap);
        assertFalse(bitmap.get(-1, 0));
        assertEquals("...\n.@.\n", bitmap.region(-1, -1, 3, 2).toString());
        assertSame(bitmap, bitmap.with(0, 0, true));
    }

    @Test
    void theFirstSlotThatClaimsACharacterShowsIt() {
        BitmapFont font = BitmapFont.of(
                2, 2, List.of(Glyph.of(DOT, 0x1F600), Glyph.of(BAR).withCodePoints(List.of(65, 0x1F600))));
        assertEquals(0, font.slotOf(0x1F600));
        assertEquals(BitmapFont.NO_SLOT, font.slotOf(66));
        assertArrayEquals(new int[] {65, 0x1F600}, font.codePoints().toArray());
        assertEquals(1, font.with(0, Glyph.of(DOT)).slotOf(0x1F600));
    }

    @Test
    void aFontWithoutATableIsReadThroughItsCodePage() {
        BitmapFont font = BitmapFont.blank(8, 8, 256).withCodePage(CodePage.CP437);
        assertFalse(font.hasTable());
        assertEquals(0xC4, font.slotOf('─'));
        assertEquals(List.of((int) '─'), font.withTable().glyph(0xC4).codePoints());
    }

    @Test
    void anEditKeepsOtherGlyphsAndAllFileDetails() {
        Glyph first = Glyph.of(DOT, 65).withDetails(new Origin(3));
        BitmapFont font = BitmapFont.of(2, 2, List.of(first, Glyph.of(DOT, 66))).withDetails(new Origin(1));
        BitmapFont edited = font.withBitmap(0, BAR);
        assertSame(font.glyph(1), edited.glyph(1));
        assertEquals(new Origin(3), edited.glyph(0).details(Origin.class).orElseThrow());
        assertTrue(edited.details(Origin.class).isPresent());
        assertNotEquals(font, edited);
        assertEquals(font, edited.withBitmap(0, DOT));
    }

    @Test
    void theDefaultGlyphIsFollowedWhenSlotsMove() {
        Glyph fallback = Glyph.of(BAR);
        BitmapFont font = BitmapFont.of(2, 2, List.of(Glyph.of(DOT), fallback)).withDefaultSlot(1);
        assertEquals(0, font.withGlyphs(List.of(fallback)).defaultSlot());
        assertEquals(BitmapFont.NO_SLOT, font.withGlyphs(List.of(Glyph.of(DOT))).defaultSlot());
    }

    @Test
    void glyphsSpanWholeCells() {
        BitmapFont font = BitmapFont.blank(2, 2, 1);
        assertEquals(2, font.withBitmap(0, Bitmap.blank(4, 2)).cellsOf(0));
        assertThrows(IllegalArgumentException.class, () -> font.withBitmap(0, Bitmap.blank(3, 2)));
    }
}
