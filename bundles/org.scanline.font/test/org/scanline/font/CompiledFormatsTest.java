package org.scanline.font;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.font.FontFiles.littleEndian;
import static org.scanline.font.FontFiles.load;
import static org.scanline.font.FontFiles.picture;
import static org.scanline.font.FontFiles.refusal;
import static org.scanline.font.FontFiles.used;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.scanline.formats.FormatException;
import org.scanline.formats.Loaded;
import org.scanline.formats.Source;

/** The formats that are only read: PCF and CPI. */
class CompiledFormatsTest {
    /** One glyph of 10x1 for U+0141, in a row of four bytes. */
    private static byte[] pcf(int format, String row) {
        ByteBuffer file = littleEndian(400).put(new byte[] {1, 'f', 'c', 'p'}).putInt(4);
        int[] types = {2, 4, 8, 32};
        for (int table = 0; table < types.length; table++) {
            file.putInt(types[table]).putInt(format).putInt(999).putInt(100 + 50 * table);
        }
        table(file, 100, format).putLong(0).putInt(1).putInt(1);
        table(file, 150, format)
                .putInt(1)
                .putShort((short) 0)
                .putShort((short) 10)
                .putShort((short) 10)
                .putShort((short) 1)
                .putInt(0);
        table(file, 200, format)
                .putInt(1)
                .putInt(0)
                .putInt(2)
                .putInt(2)
                .putInt(4)
                .putInt(8)
                .put(HexFormat.of().parseHex(row));
        table(file, 250, format)
                .putShort((short) 0x41)
                .putShort((short) 0x41)
                .putShort((short) 1)
                .putShort((short) 1)
                .putInt(0);
        return used(file);
    }

    private static ByteBuffer table(ByteBuffer file, int offset, int format) {
        file.position(offset).order(ByteOrder.LITTLE_ENDIAN).putInt(format);
        return file.order((format & 4) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    }

    private static byte[] cpi() {
        ByteBuffer file = littleEndian(4000).put("\u00FFFONT   ".getBytes(StandardCharsets.ISO_8859_1));
        file.position(19).putInt(23).putShort((short) 2);
        for (int page : new int[] {437, 866}) {
            int entry = file.position();
            file.putShort((short) 28).putInt(entry + 28 + 18 + 3 * 256).putShort((short) 1);
            file.put("EGA     ".getBytes(StandardCharsets.US_ASCII))
                    .putShort((short) page)
                    .put(new byte[6])
                    .putInt(entry + 28);
            file.putShort((short) 1).putShort((short) 2).putShort((short) 0);
            for (int height = 2; height >= 1; height--) {
                byte[] bitmaps = new byte[256 * height];
                Arrays.fill(bitmaps, (byte) page);
                file.put((byte) height)
                        .put((byte) 8)
                        .putShort((short) 0)
                        .putShort((short) 256)
                        .put(bitmaps);
            }
        }
        return used(file);
    }

    @Test
    void readsPcfInEveryBitAndByteOrder() throws FormatException {
        Map<Integer, String> rows = Map.of(0x0E, "c0400000", 0x02, "03020000", 0x2A, "000040c0", 0x16, "02030000");
        for (Map.Entry<Integer, String> row : rows.entrySet()) {
            BitmapFont font = load("a", pcf(row.getKey(), row.getValue())).value();
            assertEquals(Bitmap.parse("@@.......@", ""), picture(font, 0x141));
        }
    }

    @Test
    void choosesAmongTheFontsOfACpiFile() throws FormatException {
        Source source = Source.of("ega.cpi", cpi());
        assertEquals(
                List.of("cp437 8x2 EGA", "cp437 8x1 EGA", "cp866 8x2 EGA", "cp866 8x1 EGA"),
                FontFormats.ALL.read(source).format().choices(source).get(0).alternatives());
        assertEquals(
                Bitmap.parse(".@@...@."),
                picture(load("a", cpi(), "font=866", "height=1").value(), 'Ж'));
        assertThrows(FormatException.class, () -> load("a", cpi(), "font=850"));
    }

    @Test
    void readsAPageCutOutOfACpiFile() throws FormatException {
        Loaded<BitmapFont> read = load("page", Arrays.copyOfRange(cpi(), 25, 25 + 28 + 18 + 3 * 256));
        assertEquals("cp", read.format().id());
        assertEquals(2, read.value().height());
    }

    @Test
    void refusesFilesThatAreCutShortOrPacked() {
        for (byte[] file : List.of(cpi(), pcf(0x0E, "c0400000"))) {
            for (int length = 8; length < file.length - 2; length += 7) {
                assertTrue(refusal("a", Arrays.copyOf(file, length)).matches("a:\\d+: error: .*"));
            }
        }
        assertTrue(refusal("ega.cpx", new byte[100]).contains("packed program"));
    }
}
