package org.scanline.font;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.font.FontFiles.flipped;
import static org.scanline.font.FontFiles.load;
import static org.scanline.font.FontFiles.losses;
import static org.scanline.font.FontFiles.picture;
import static org.scanline.font.FontFiles.refusal;
import static org.scanline.font.FontFiles.text;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.scanline.formats.FormatException;
import org.scanline.formats.Loaded;
import org.scanline.formats.Place;

class BdfFormatTest {
    private static final String FONT = """
            STARTFONT 2.2
            COMMENT by me
            FONT -me-odd-medium-r-normal--4-40-75-75-c-40-iso10646-1
            SIZE 4 75 75
            FONTBOUNDINGBOX 9 4 -1 -1
            STARTPROPERTIES 9
            COPYRIGHT "say ""hi"" 5"
            FONT_ASCENT  3
            FONT_DESCENT 1
            DEFAULT_CHAR 66
            ENDPROPERTIES
            CHARS 4
            STARTCHAR LATIN B
            ENCODING 66
            SWIDTH 960 0
            DWIDTH 4 0
            BBX 2 2 1 0
            ATTRIBUTES 0000
            BITMAP
            c0
            40
            ENDCHAR

            COMMENT reaches left
            STARTCHAR A
            ENCODING 65
            DWIDTH 4 0
            BBX 3 1 -1 0
            BITMAP
            e000
            ENDCHAR
            STARTCHAR space
            ENCODING 32
            DWIDTH 4 0
            BBX 0 0 0 0
            BITMAP
            ENDCHAR
            STARTCHAR wide
            ENCODING 19968
            DWIDTH 8 0
            BBX 8 1 0 1
            BITMAP
            ff
            ENDCHAR
            ENDFONT
            """;

    private static BitmapFont font() throws FormatException {
        return load("a.bdf", FONT).value();
    }

    @Test
    void takesTheCellFromTheAdvanceAndPlacesTheBoxes() throws FormatException {
        BitmapFont font = font();
        assertEquals(Bitmap.parse("....", ".@@.", "..@.", "...."), picture(font, 'B'));
        assertEquals(2, font.cellsOf(font.slotOf(0x4E00)));
        assertEquals(Map.of("COPYRIGHT", "say \"hi\" 5"), font.properties());
        assertEquals(List.of(3, 0), List.of(font.baseline(), font.defaultSlot()));
        assertEquals(FONT, text("bdf", font));
    }

    @Test
    void reportsInkOutsideTheCellAndKeepsItThroughEdits() throws FormatException {
        assertEquals(Place.line(25, 1), load("a.bdf", FONT).warnings().get(0).place());
        assertTrue(losses("hex", font()).contains("the ink outside the cell of 1 glyph"));
        assertEquals(FONT.replace("e000", "a0"), text("bdf", flipped(font(), 1, 0, 2)));
    }

    @Test
    void reportsInkOutsideTheDeclaredBox() throws FormatException {
        Loaded<BitmapFont> read = load("a.bdf", FONT.replace("c0\n", "c1\n"));
        assertTrue(read.warnings().get(0).message().contains("outside the declared box in 1 glyph"));
        assertEquals(
                List.of("the ink outside the box of 1 changed glyph"), losses("bdf", flipped(read.value(), 0, 1, 1)));
    }

    @Test
    void aBoxGrowsToHoldANewPixel() throws FormatException {
        assertEquals(
                FONT.replace("BBX 2 2 1 0", "BBX 3 3 0 0").replace("c0\n40\n", "80\n60\n20\n"),
                text("bdf", flipped(font(), 0, 0, 0)));
    }

    @Test
    void changesOnlyTheHeaderLinesConcerned() throws FormatException {
        assertEquals(
                FONT.replace("COMMENT by me", "COMMENT by you").replace("DEFAULT_CHAR 66", "DEFAULT_CHAR 32"),
                text("bdf", font().withComments(List.of("by you")).withDefaultSlot(2)));
        assertTrue(text("bdf", font().withGlyphs(font().glyphs().subList(0, 2))).contains("\nCHARS 2\n"));
    }

    @Test
    void codesOfACodePageAreSlots() throws FormatException {
        String koi = FONT.replace("iso10646-1", "koi8-r").replace("19968", "225");
        BitmapFont font = load("a.bdf", koi).value();
        assertEquals(225, font.slotOf('А'));
        assertEquals(BitmapFont.NO_SLOT, font.slotOf('C'));
        assertEquals(koi, text("bdf", font));
        assertEquals(
                1,
                load("a.bdf", text("bdf", flipped(font, 'C', 0, 0)))
                        .value()
                        .glyph('C')
                        .codePoints()
                        .size());
    }

    @Test
    void refusesWithThePlace() {
        assertTrue(
                refusal("a.bdf", FONT.replace("SIZE 4 75 75", "SIZE 4 75 75 2")).contains("grey"));
        assertEquals(
                "a.bdf:17:5: error: a box of 99999x2 at 1,0 is impossible",
                refusal("a.bdf", FONT.replace("BBX 2 2", "BBX 99999 2")));
        assertTrue(refusal("a.bdf", FONT.substring(0, FONT.indexOf("40\nENDCHAR")))
                .startsWith("a.bdf:20:1: error: the file is cut short"));
        assertTrue(refusal("a.bdf", FONT.substring(0, FONT.indexOf("STARTCHAR wide")))
                .contains("3 glyphs of 4"));
    }
}
