package org.scanline.font;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.font.FontFiles.bytes;
import static org.scanline.font.FontFiles.flipped;
import static org.scanline.font.FontFiles.littleEndian;
import static org.scanline.font.FontFiles.load;
import static org.scanline.font.FontFiles.picture;
import static org.scanline.font.FontFiles.random;
import static org.scanline.font.FontFiles.used;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scanline.formats.FormatException;

class BsdFormatsTest {
    /** A and B in one run, C on the bitmap of A, and a bold A on the bitmap of B. */
    private static final byte[] VFNT = HexFormat.of()
            .parseHex("56464e5430303032" + "08010000" + "00000003" + "00000002" + "00000000" + "00000001" + "00000000"
                    + "ff80c0" + "0000004100010001" + "0000004300010000" + "0000004100020000");

    @Test
    void vtFontsHaveAFallbackAndBoldGlyphs() throws FormatException {
        BitmapFont font = load("a", VFNT).value();
        assertEquals(Bitmap.parse("@@@@@@@@"), picture(font, 0xFFFD));
        assertEquals(
                Optional.of(picture(font, 'B')),
                font.glyphFor('A').orElseThrow().bold());
        assertArrayEquals(VFNT, bytes("vfnt", font));
    }

    @Test
    void editingASharedBitmapLeavesTheOtherCharactersAlone() throws FormatException {
        BitmapFont font = load("a", VFNT).value();
        for (int slot = 0; slot < font.size(); slot++) {
            BitmapFont edited = flipped(font, slot, 7, 0);
            assertEquals(edited, load("a", bytes("vfnt", edited)).value());
        }
    }

    @Test
    void vtFontsCannotNumberMoreThan65536Bitmaps() {
        BitmapFont large = random(1, 8, 8, IntStream.range(0x10000, 0x20001));
        assertTrue(assertThrows(FormatException.class, () -> bytes("vfnt", large))
                .getMessage()
                .contains("subset"));
    }

    @Test
    void wsfHonoursFirstCharacterStrideAndOrders() throws FormatException {
        ByteBuffer buffer = littleEndian(103)
                .put("WSFTname\0junk".getBytes(StandardCharsets.US_ASCII))
                .position(68);
        buffer.putInt(0xE1)
                .putInt(1)
                .putInt(5)
                .putInt(9)
                .putInt(1)
                .putInt(3)
                .putInt(2)
                .putInt(2);
        byte[] file = used(buffer.put(new byte[] {0, 1, 3}));
        BitmapFont font = load("a", file).value();
        assertEquals("name", font.name());
        assertEquals(Bitmap.parse("@@......@"), picture(font, 'А'));
        assertArrayEquals(file, bytes("wsf", font));
        assertEquals('A', bytes("wsf", flipped(font, 'A', 0, 0))[68]);
    }
}
