package org.scanline.font;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.font.FontFiles.bytes;
import static org.scanline.font.FontFiles.flipped;
import static org.scanline.font.FontFiles.littleEndian;
import static org.scanline.font.FontFiles.load;
import static org.scanline.font.FontFiles.picture;
import static org.scanline.font.FontFiles.random;
import static org.scanline.font.FontFiles.refusal;
import static org.scanline.font.FontFiles.used;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.formats.FormatException;
import org.scanline.formats.Loaded;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

class PsfFormatTest {
    private static ByteBuffer version2(int headerSize, int flags, int count, int size, int height, int width) {
        return littleEndian(200)
                .putInt(0x864AB572)
                .putInt(0)
                .putInt(headerSize)
                .putInt(flags)
                .putInt(count)
                .putInt(size)
                .putInt(height)
                .putInt(width);
    }

    @Test
    void keepsALongHeaderPaddingRepeatsSequencesAndAStrayByte() throws FormatException {
        byte[] file = used(version2(34, 1, 2, 3, 2, 5)
                .put(HexFormat.of().parseHex("abcd" + "f9880e" + "202000" + "4141fe41cc8aff" + "f09f9880ff" + "00")));
        Loaded<BitmapFont> read = load("a.psf", file);
        BitmapFont font = read.value();
        assertEquals(Bitmap.parse("@@@@@", "@...@"), picture(font, 'A'));
        assertEquals(List.of(65, 65), font.glyph(0).codePoints());
        assertEquals(List.of("A\u030A"), font.glyph(0).sequences());
        assertEquals(1, font.slotOf(0x1F600));
        assertEquals(2, read.warnings().size());
        assertArrayEquals(file, bytes("psf", font));
        file[34] = 0x79;
        assertArrayEquals(file, bytes("psf", flipped(font, 0, 0, 0)));
    }

    @Test
    void refusesImpossibleSizesAtTheirPlace() {
        assertEquals(
                "a:16: error: 4294967295 glyphs are more than the limit of 262144",
                refusal("a", used(version2(32, 0, -1, 16, 16, 8))));
        assertTrue(refusal("a", used(version2(32, 0, 1, 16, 16, 0))).startsWith("a:24: error: a cell of 0x16"));
        assertTrue(
                refusal("a", used(version2(32, 0, 256, 16, 16, 8))).startsWith("a:32: error: the file is cut short"));
        assertTrue(refusal("a", used(version2(32, 1, 1, 1, 1, 8).put(new byte[] {0, (byte) 0xC0, (byte) 0x80, -1})))
                .contains("UTF-8"));
    }

    @Test
    void putsAsciiInPlaceAndPadsToAConsolesSize() throws FormatException {
        BitmapFont font = load("a", bytes("psf", random(1, 8, 16, IntStream.of(0x416, 'A'))))
                .value();
        assertEquals(256, font.size());
        assertEquals('A', font.slotOf('A'));
        assertTrue(font.glyph(' ').bitmap().isBlank());
    }

    @Test
    void findsItsSlotsAgainAfterBdf() throws FormatException {
        BitmapFont font = random(2, 8, 16, IntStream.range(0, 256));
        byte[] file = bytes("psf", font.with('A', font.glyph('A').withCodePoints(List.of(65, 0x391, 0x410))));
        assertArrayEquals(
                file,
                bytes("psf", load("a", bytes("bdf", load("a", file).value())).value()));
    }

    @Test
    void changesVersionOnlyWhenItMust() throws FormatException {
        BitmapFont font = load("a", bytes("psf", random(3, 8, 8, IntStream.range(0, 256))))
                .value();
        byte[] sequences = bytes("psf", font.with(1, font.glyph(1).withSequences(List.of("e\u0301"))));
        assertArrayEquals(new byte[] {0x36, 4, 4, 8}, Arrays.copyOf(sequences, 4));
        assertEquals(0x72, bytes("psf", font.with(1, font.glyph(1).withCodePoints(List.of(0x1F600))))[0]);
        assertEquals(0x72, bytes("psf", font, "version=2")[0]);
    }

    @Test
    void combinesPartialFonts(@TempDir Path folder) throws Exception {
        Files.write(
                folder.resolve("part"),
                used(version2(32, 0, 2, 1, 1, 8).put((byte) 1).put((byte) 2)));
        Path list = Files.writeString(folder.resolve("list"), "# combine partial fonts\npart\npart\n");
        assertEquals(4, FontFormats.ALL.read(list).value().size());
    }

    @Test
    void readsAndWritesTextTables() throws FormatException {
        String rules =
                "# head\n0x00-0x01 idem\n2 U+0041 U+0041, U+030A U+0391 # tail\n03 - 4 U+0410-U+0411\n0-1 U+fffd\n9 U+0020";
        Report report = new Report("t");
        BitmapFont font = UnicodeTables.apply(
                BitmapFont.blank(8, 8, 5), Source.of("t", rules.getBytes(StandardCharsets.UTF_8)), report);
        assertEquals(
                List.of(
                        "0x000\tU+0000 U+fffd",
                        "0x001\tU+0001 U+fffd",
                        "0x002\tU+0041 U+0391 U+0041, U+030a",
                        "0x003\tU+0410",
                        "0x004\tU+0411"),
                new String(UnicodeTables.write(font), StandardCharsets.UTF_8)
                        .lines()
                        .skip(3)
                        .toList());
        assertEquals(Place.line(6, 1), report.warnings().get(0).place());
    }
}
