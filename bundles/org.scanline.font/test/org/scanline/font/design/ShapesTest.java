package org.scanline.font.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;

class ShapesTest {
    @Test
    void singleLinesEndOnDoubleOnesAndCrossThem() {
        assertEquals(Bitmap.parse(".@.@.", "@@.@@", ".....", "@@.@@", ".@.@."), draw('╬', 5, 5));
        assertEquals(Bitmap.parse(".....", "@@@@@", ".....", "@@@@@", "..@.."), draw('╤', 5, 5));
        assertEquals(Bitmap.parse("..@..", "@@@@@", "..@..", "@@@@@", "..@.."), draw('╪', 5, 5));
        assertEquals(Bitmap.parse(".....", ".@@@@", ".@...", ".@.@@", ".@.@."), draw('╔', 5, 5));
    }

    @Test
    void everyArmMatchesItsStraightLineAtAnySize() {
        Random random = new Random(1);
        for (int round = 0; round < 25; round++) {
            int width = 5 + random.nextInt(28);
            int height = 6 + random.nextInt(50);
            for (int character : Shapes.BOX_DRAWING.characters()) {
                for (LineGraphics.Side side : LineGraphics.Side.values()) {
                    int line = LineGraphics.continuation(character, side);
                    if (line != ' ') {
                        assertEquals(
                                side.opposite().of(draw(line, width, height)),
                                side.of(draw(character, width, height)),
                                Characters.describe(character) + " " + side + " at " + width + "x" + height);
                    }
                }
            }
        }
    }

    @Test
    void everyShapeCanBeDrawnInTheSmallestCells() {
        for (Shapes set : Shapes.values()) {
            for (int size = 1; size < 5; size++) {
                assertEquals(
                        set.characters(),
                        Shapes.addTo(BitmapFont.blank(size, size, 0), set.characters())
                                .added());
            }
        }
    }

    @Test
    void oppositeHalvesFillAnOddCellExactly() {
        for (String pair : List.of("▀▄", "▌▐", "▚▞", "░▓")) {
            Bitmap one = draw(pair.charAt(0), 7, 13);
            assertEquals(Bitmap.of(7, 13, (x, y) -> !one.get(x, y)), draw(pair.charAt(1), 7, 13));
        }
    }

    @Test
    void brailleDotsFollowTheirBits() {
        assertEquals(Bitmap.parse("@.", "..", ".@", "@."), draw(0x2800 + 0b0110_0001, 2, 4));
    }

    @Test
    void aPowerlineArrowJoinsTheCellBeforeIt() {
        assertEquals(Bitmap.of(1, 16, (x, y) -> true), LineGraphics.Side.LEFT.of(draw(0xE0B0, 8, 16)));
        assertTrue(draw(0xE0B0, 8, 16).get(7, 8));
    }

    @Test
    void newLinesMeetThoseOfTheFont() {
        BitmapFont font = BitmapFont.of(
                4,
                4,
                List.of(
                        Glyph.of(Bitmap.parse("..@@", "..@@", "..@@", "..@@"), '│'),
                        Glyph.of(Bitmap.parse("....", "....", "@@@@", "...."), '─')));
        BitmapFont more = Shapes.addTo(font, List.of((int) '┘')).font();
        assertEquals(
                Bitmap.parse("..@@", "..@@", "@@@@", "...."),
                more.glyphFor('┘').orElseThrow().bitmap());
    }

    private static Bitmap draw(int character, int width, int height) {
        return Shapes.draw(character, width, height).orElseThrow();
    }
}
