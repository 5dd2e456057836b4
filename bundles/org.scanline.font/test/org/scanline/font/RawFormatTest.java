package org.scanline.font;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.font.FontFiles.bytes;
import static org.scanline.font.FontFiles.load;
import static org.scanline.font.FontFiles.losses;
import static org.scanline.font.FontFiles.picture;
import static org.scanline.font.FontFiles.random;
import static org.scanline.font.FontFiles.refusal;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scanline.formats.FormatException;

class RawFormatTest {
    private static String shape(String name, byte[] file, String... options) throws FormatException {
        BitmapFont font = load(name, file, options).value();
        assertArrayEquals(file, bytes("raw", font));
        return font.toString();
    }

    /** Bytes that repeat at a distance, as the rows of a font do. */
    private static byte[] rows(int size, int rowBytes) {
        byte[] file = new byte[size];
        for (int at = 0; at < size; at++) {
            file[at] = (byte) (at % rowBytes == 0 ? 0x03 : 0xC0);
        }
        return file;
    }

    @Test
    void guessesTheShapeFromSizeNameAndLook() throws FormatException {
        assertEquals("8x14, 256 glyphs", shape("font", rows(3584, 1)));
        assertEquals("8x8, 512 glyphs", shape("font.F08", rows(4096, 1)));
        assertEquals("8x8, 96 glyphs", shape("font-8x8.bin", rows(768, 1)));
        assertEquals("8x32, 256 glyphs", shape("font", rows(8192, 1)));
        assertEquals("16x16, 256 glyphs", shape("font", rows(8192, 2)));
        assertEquals("8x16, 256 glyphs", shape("font", rows(4136, 1)));
        assertEquals("8x16, 512 glyphs", shape("dump", rows(32768, 1)));
    }

    @Test
    void obeysTheOptions() throws FormatException {
        byte[] file = {9, 9, 1, 3, 9, 2, 6, 9, 9};
        String[] options = {"offset=2", "width=4", "height=2", "count=2", "glyph-bytes=3", "bit-order=lsb", "invert=yes"
        };
        assertEquals("4x2, 2 glyphs", shape("rom", file, options));
        assertEquals(
                Bitmap.parse(".@@@", "..@@"),
                load("rom", file, options).value().glyph(0).bitmap());
    }

    @Test
    void takesTheCodePageFromTheNameOrTheUser() throws FormatException {
        assertEquals(0xE1, load("koi8-r-8x16.fnt", rows(4096, 1)).value().slotOf('А'));
        assertEquals(
                0x80,
                load("koi8-r-8x16.fnt", rows(4096, 1), "charset=cp866").value().slotOf('А'));
    }

    @Test
    void refusesTextAndFilesThatAreCutShort() {
        assertTrue(refusal("notes", "line of text 16\n".repeat(256)).contains("this is not a font"));
        assertTrue(refusal("a.fnt", rows(4000, 1)).contains("cut short"));
    }

    @Test
    void ordersAUnicodeFontByACodePage() throws FormatException {
        BitmapFont font = random(1, 8, 8, IntStream.of('Ж', 'A'));
        assertEquals(
                picture(font, 'Ж'),
                load("a", bytes("raw", font, "layout=koi8-r"))
                        .value()
                        .glyph(0xF6)
                        .bitmap());
        assertEquals(List.of("1 character without a slot in cp437 (U+0416)"), losses("raw", font));
    }
}
