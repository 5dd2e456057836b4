package org.scanline.font.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.font.edit.Art.art;
import static org.scanline.font.edit.Art.assertArt;
import static org.scanline.font.edit.Art.font;
import static org.scanline.font.edit.Art.forRandomBitmaps;
import static org.scanline.font.edit.Art.order;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.formats.CodePage;

class GlyphsTest {
    private final BitmapFont font = font("abcde");

    @Test
    void fewAndManySlotsChangeAlike() {
        BitmapFont large = BitmapFont.blank(2, 1, 300);
        for (int count : new int[] {2, 200}) {
            List<Integer> slots = IntStream.range(0, count).boxed().toList();
            BitmapFont inverted = Glyphs.redraw(large, slots, Face.REGULAR, Transforms::invert);
            assertArt("@@", inverted.glyph(count - 1).bitmap());
            assertArt("..", inverted.glyph(count).bitmap());
            assertSame(large, Glyphs.redraw(large, slots, Face.REGULAR, Transforms::mirror));
            assertTrue(Glyphs.haveSameCharacters(large, inverted));
        }
    }

    @Test
    void boldFaceStartsFromTheRegularOne() {
        Glyph glyph =
                Glyphs.redraw(font, List.of(0), Face.BOLD, Transforms::invert).glyph(0);
        assertEquals(font.glyph(0).bitmap(), glyph.bitmap());
        assertEquals(Transforms.invert(glyph.bitmap()), Face.BOLD.of(glyph));
    }

    @Test
    void slotsAreInsertedRemovedAndExchanged() {
        assertEquals("a__bcde", order(Slots.insert(font, 1, 2)));
        assertEquals("ace", order(Slots.remove(font, List.of(3, 1))));
        assertEquals("_", order(Slots.remove(font, List.of(0, 1, 2, 3, 4))));
        assertEquals("ab", order(Slots.resize(font, 2)));
        assertEquals("dbcae", order(Slots.exchange(font, List.of(0), 3)));
        assertEquals("cabde", order(Slots.exchange(font, List.of(0, 1), 1)));
        assertEquals("acdbe", order(Slots.exchange(font, List.of(2, 3), -1)));
        assertSame(font, Slots.exchange(font, List.of(3, 4), 1));
        assertFalse(Glyphs.haveSameCharacters(font, Slots.exchange(font, List.of(0), 1)));
    }

    @Test
    void newCharactersTakeUnusedSlotsBeforeNewOnes() {
        BitmapFont roomy = Slots.resize(font, 6);
        BitmapFont added = Slots.provide(
                roomy, List.of(GlyphRef.character('a'), GlyphRef.character('€'), GlyphRef.character('ő')));
        assertEquals(List.of(0, 5, 6), "a€ő".chars().map(added::slotOf).boxed().toList());
    }

    @Test
    void addingACharacterKeepsWhatTheCodePageMeant() {
        BitmapFont raw = BitmapFont.blank(8, 8, 256).withCodePage(CodePage.CP437);
        BitmapFont added = Slots.provide(raw, List.of(GlyphRef.character('€')));
        assertEquals(0x82, added.slotOf('é'));
        assertTrue(GlyphRef.character('€').isIn(added));
    }

    @Test
    void resizingMovesTheBaselineAndExtendsLines() {
        BitmapFont small = BitmapFont.of(2, 2, List.of(Glyph.of(art("@@ .."), '─'), Glyph.of(art("@@ .."), '-')))
                .withBaseline(1);
        BitmapFont large = Cells.resize(small, 4, 3, new Pixel(1, 0), true);
        assertArt("@@@@ .... ....", large.glyph(0).bitmap());
        assertArt(".@@. .... ....", large.glyph(1).bitmap());
        assertEquals(2, Cells.resize(small, 2, 3, new Pixel(0, 1), false).baseline());
        assertEquals(0, Cells.countCut(small, 2, 1, Pixel.ORIGIN));
        assertEquals(2, Cells.countCut(small, 2, 1, new Pixel(0, -1)));
    }

    @Test
    void growingAndShrinkingBackLosesNothing() {
        forRandomBitmaps((bitmap, random) -> {
            int width = bitmap.width();
            int height = bitmap.height();
            Glyph wide = Glyph.of(Art.noise(random, 2 * width, height));
            BitmapFont one = BitmapFont.of(
                            width, height, List.of(Glyph.of(bitmap).withBold(Transforms.invert(bitmap)), wide))
                    .withBaseline(height / 2);
            int across = 1 + random.nextInt(3);
            int down = 1 + random.nextInt(3);
            assertEquals(one, Cells.reduce(Cells.enlarge(one, across, down), across, down));
            BitmapFont padded = Cells.resize(one, width + 3, height + 3, new Pixel(across, down), false);
            assertEquals(one, Cells.resize(padded, width, height, new Pixel(-across, -down), false));
        });
        assertThrows(IllegalArgumentException.class, () -> Cells.reduce(font, 3, 1));
        assertThrows(IllegalArgumentException.class, () -> Cells.enlarge(font, 65, 1));
        assertThrows(IllegalArgumentException.class, () -> Cells.enlarge(BitmapFont.blank(8, 8, 9000), 32, 32));
    }

    @Test
    void pastedPicturesKeepTheTargetsCharacters() {
        List<Glyph> copied = Pasting.copy(font("xy"), List.of(0, 1), Face.REGULAR);
        BitmapFont pasted = Pasting.replace(font, List.of(GlyphRef.slot(4), GlyphRef.slot(5)), copied, Face.REGULAR);
        assertEquals("abcdey", order(pasted));
        assertEquals(copied.get(0).bitmap(), pasted.glyph(4).bitmap());
        assertEquals(copied.get(1).bitmap(), pasted.glyph(5).bitmap());
    }

    @Test
    void pastingByCharacterCentresOtherSizesAndCountsWhatIsCut() {
        List<Glyph> glyphs = List.of(Glyph.of(art("@@ @@"), 'z'), Glyph.of(art("@....@"), 'b'), Glyph.of(art("@")));
        BitmapFont pasted = Pasting.byCharacter(font, glyphs, Face.REGULAR);
        assertEquals("abcdez", order(pasted));
        assertArt(".... .@@. .@@. ....", pasted.glyph(5).bitmap());
        assertEquals(1, Pasting.countCut(font, glyphs));
    }

    @Test
    void oneGlyphOverlaysManyTargets() {
        BitmapFont two = BitmapFont.of(2, 2, List.of(Glyph.of(art(".. @.")), Glyph.of(art(".. .@"))));
        BitmapFont marked = Pasting.overlay(
                two, List.of(GlyphRef.slot(0), GlyphRef.slot(1)), List.of(Glyph.of(art("@. .."))), Face.REGULAR);
        assertArt("@. @.", marked.glyph(0).bitmap());
        assertArt("@. .@", marked.glyph(1).bitmap());
    }

    @Test
    void wideGlyphsStayWide() {
        BitmapFont wide = Glyphs.span(font, List.of(0), 2);
        List<Glyph> copied = Pasting.copy(wide, List.of(0), Face.REGULAR);
        assertEquals(
                2,
                Pasting.replace(font, List.of(GlyphRef.slot(1)), copied, Face.REGULAR)
                        .cellsOf(1));
        assertEquals(font, Glyphs.span(wide, List.of(0), 1));
    }
}
