package org.scanline.font;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.font.FontFiles.flipped;
import static org.scanline.font.FontFiles.load;
import static org.scanline.font.FontFiles.picture;
import static org.scanline.font.FontFiles.refusal;
import static org.scanline.font.FontFiles.text;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.scanline.formats.FormatException;

/** What is particular to hex, yaff and soft fonts. */
class TextFormatsTest {
    private static final String HEX = "# Width: 4\n# mine\n# Height: 2\n01f600:a0f0\n\n# next\n0041:6090 # A\n";
    private static final String YAFF = """
            # mine

            Name: "Tiny "
            shift_up: -1
            notice:
              one
              two

            # first
            65:
            'A':
            u+0041, u+030a:
            letter:
            \t@.@
            \t.@.

            \tprivate.key: x

            u+0020:
              -

              right-bearing: 3
            """;

    @Test
    void hexKeepsCommentsOrderAndSpelling() throws FormatException {
        BitmapFont font = load("a.hex", HEX).value();
        assertEquals(Bitmap.parse(".@@.", "@..@"), picture(font, 'A'));
        assertEquals(HEX.replace("a0f0", "e0f0"), text("hex", flipped(font, 0, 1, 0)));
    }

    @Test
    void hexNamesALineThatIsCutShort() {
        assertTrue(refusal("a.hex", HEX + "0042:60").startsWith("a.hex:8:8: error: this glyph has 2 digits"));
    }

    @Test
    void aYaffGlyphWithoutRowsStaysSo() throws FormatException {
        String file = YAFF + "\nu+0021:\n  right-bearing: 3\n";
        assertEquals(file, text("yaff", load("a.yaff", file).value()));
    }

    @Test
    void refusesToWriteWhatItCouldNotRead() {
        BitmapFont huge = BitmapFont.blank(256, 256, 2000);
        FormatException refusal = assertThrows(FormatException.class, () -> text("c", huge));
        assertTrue(refusal.getMessage().contains("larger than the limit of 64 MiB"));
    }

    @Test
    void yaffTellsLabelsFromProperties() throws FormatException {
        BitmapFont font = load("a.yaff", YAFF).value();
        assertEquals("Tiny ", font.name());
        assertEquals(Map.of("notice", "one\ntwo"), font.properties());
        assertEquals(List.of("mine"), font.comments());
        assertEquals(1, font.baseline());
        assertEquals(
                Glyph.of(Bitmap.parse("@.@", ".@."), 'A')
                        .withSequences(List.of("A\u030A"))
                        .withName("letter"),
                font.glyph('A'));
        assertEquals(YAFF.replace("\t.@.", "\t@@."), text("yaff", flipped(font, 'A', 0, 1)));
    }

    @Test
    void yaffGivesAnEmptyGlyphTheMetricsOfItsNewInk() throws FormatException {
        BitmapFont font = load("a.yaff", YAFF).value();
        BitmapFont edited = flipped(font, font.slotOf(' '), 1, 0);
        assertEquals(edited, load("a.yaff", text("yaff", edited)).value());
    }

    @Test
    void yaffRefusesGreyAndRaggedRows() {
        assertTrue(refusal("a.yaff", YAFF.replace("\t.@.", "\t.7.")).startsWith("a.yaff:15:2: error: a row is made"));
        assertTrue(refusal("a.yaff", YAFF.replace("\t.@.", "\t.@")).contains("this row has 2 pixels"));
    }

    @Test
    void softFontsKeepTheTextAroundThemAndGrowByAString() throws FormatException {
        String file = "hello\u0090;33;1;2{&0\r\n@A/@;;\r\n~;\u009C\033)&0";
        BitmapFont font = load("a", file).value();
        assertEquals("5x10, 96 glyphs", font.toString());
        assertEquals(Bitmap.parse("@....", ".@", "", "", "", "", "@", "", "", ""), picture(font, 'A'));
        assertEquals(file, text("decdld", font));
        assertEquals(
                file.replace("\u009C", "\u009C\033P0;1;1;2{&0@????/?????\033\\"),
                text("decdld", flipped(font, 1, 0, 0)));
    }

    @Test
    void softFontFilesMayHoldSeveralFonts() throws FormatException {
        String file = "\033P1;1;1;6;0;2;6;0{A~\033\\\033P1;1;1;7;0;2;3;0{B@\033\\";
        assertEquals("7x3, 96 glyphs", load("a", file, "font=B 7x3").value().toString());
        assertTrue(refusal("a", file.substring(0, file.length() - 2)).contains("cut short"));
    }

    @Test
    void fonteditEntriesThatWereNeverDefinedAreEmpty() throws FormatException {
        String file = "\033P1;1;1;0;0;0{ @\0\0\0\0\0\0\0\0/\0\0\0\0\0\0\0\0\033\\\n";
        BitmapFont font = load("a", file).value();
        assertTrue(picture(font, '!').isBlank());
        assertEquals("\033P1;1;1;0;0;0{ @????????/???????G\033\\\n", text("fontedit", flipped(font, 1, 7, 9)));
    }

    @Test
    void theDownloadStartsAtTheExclamationMark() {
        String sequence = new String(
                SoftFonts.download(flipped(BitmapFont.blank(8, 10, 96), 1, 0, 0)), StandardCharsets.US_ASCII);
        assertTrue(sequence.startsWith("\033P1;1;1;8;0;2;10;0{ @@???????/????????;"), sequence);
        assertEquals(94, sequence.substring(sequence.indexOf('{')).split(";").length);
    }
}
