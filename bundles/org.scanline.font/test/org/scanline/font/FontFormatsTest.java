package org.scanline.font;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.font.FontFiles.bytes;
import static org.scanline.font.FontFiles.differences;
import static org.scanline.font.FontFiles.flipped;
import static org.scanline.font.FontFiles.load;
import static org.scanline.font.FontFiles.losses;
import static org.scanline.font.FontFiles.picture;
import static org.scanline.font.FontFiles.random;
import static org.scanline.font.FontFiles.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Loaded;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

/** What holds for every format. */
class FontFormatsTest {
    private static final BitmapFont ASCII = random(1, 8, 10, IntStream.rangeClosed(' ', '~'));
    private static final List<String> TEXT = List.of("bdf", "hex", "yaff", "decdld", "fontedit");

    private interface Check {
        void on(String id) throws Exception;
    }

    private static Stream<DynamicTest> each(Stream<String> ids, Check check) {
        return ids.map(id -> DynamicTest.dynamicTest(id, () -> check.on(id)));
    }

    private static Stream<String> bothWays() {
        return FontFormats.ALL.writable().stream().filter(Format::canRead).map(Format::id);
    }

    @TestFactory
    Stream<DynamicTest> isRecognisedByContentAndKeepsEveryPicture() {
        return each(bothWays(), id -> {
            Loaded<BitmapFont> read = load("nameless", bytes(id, ASCII));
            assertEquals(id, read.format().id());
            assertEquals(List.of(), read.warnings());
            IntStream.rangeClosed('!', '~').forEach(c -> assertEquals(picture(ASCII, c), picture(read.value(), c)));
        });
    }

    @TestFactory
    Stream<DynamicTest> savesWithTheSameBytesAndLosesNothing() {
        return each(bothWays(), id -> {
            byte[] file = bytes(id, ASCII);
            BitmapFont font = load("font", file).value();
            assertArrayEquals(file, bytes(id, font));
            assertEquals(List.of(), losses(id, font));
        });
    }

    @TestFactory
    Stream<DynamicTest> onePixelChangesOneByte() {
        return each(bothWays().filter(id -> !id.equals("png")), id -> {
            byte[] file = bytes(id, ASCII);
            BitmapFont font = load("font", file).value();
            BitmapFont edited = flipped(font, font.slotOf('Q'), 3, 4);
            assertEquals(1, differences(file, bytes(id, edited)));
            assertEquals(edited, load("font", bytes(id, edited)).value());
        });
    }

    @TestFactory
    Stream<DynamicTest> takesAnyCell() {
        return each(Stream.of("psf", "bdf", "hex", "vfnt", "wsf", "yaff", "decdld", "png"), id -> {
            Random sizes = new Random(2);
            for (int round = 0; round < 8; round++) {
                BitmapFont font = random(round, 5 + sizes.nextInt(30), 4 + sizes.nextInt(40), IntStream.of('A', 'z'));
                assertEquals(
                        picture(font, 'z'),
                        picture(load("font", bytes(id, font)).value(), 'z'));
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> followsAResizedCell() {
        return each(Stream.of("psf", "raw", "bdf", "hex", "vfnt", "wsf", "yaff", "decdld", "png"), id -> {
            BitmapFont font = load("font", bytes(id, ASCII)).value();
            BitmapFont taller = font.withCell(
                    8,
                    12,
                    font.glyphs().stream()
                            .map(glyph -> glyph.withBitmap(glyph.bitmap().region(0, -1, 8, 12)))
                            .toList());
            assertEquals(
                    picture(taller, 'g'),
                    picture(load("font", bytes(id, taller)).value(), 'g'));
        });
    }

    @TestFactory
    Stream<DynamicTest> keepsWideGlyphs() {
        BitmapFont narrow = random(3, 6, 12, IntStream.of('A', 0x4E00, 0x4E01));
        BitmapFont font = narrow.withBitmap(1, picture(random(4, 12, 12, IntStream.of(1)), 1))
                .withBitmap(2, picture(random(5, 12, 12, IntStream.of(1)), 1));
        return each(Stream.of("bdf", "hex", "vfnt", "yaff", "png"), id -> {
            BitmapFont read = load("font", bytes(id, font)).value();
            assertEquals(6, read.width());
            assertEquals(picture(font, 0x4E01), picture(read, 0x4E01));
        });
    }

    @TestFactory
    Stream<DynamicTest> readsTextAsPeopleSaveItAndSavesItSo() {
        return each(TEXT.stream(), id -> {
            String clean = text(id, ASCII);
            for (byte[] variant : List.of(
                    clean.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8),
                    clean.replace("\n", "\r").getBytes(StandardCharsets.UTF_8),
                    clean.replace("\n", " \n").getBytes(StandardCharsets.UTF_8),
                    ("\uFEFF" + clean).getBytes(StandardCharsets.UTF_8),
                    ("\uFEFF" + clean).getBytes(StandardCharsets.UTF_16LE),
                    ("\n\n" + clean + "\n\n").getBytes(StandardCharsets.UTF_8),
                    clean.replace("\n", "\n\n").getBytes(StandardCharsets.UTF_8),
                    clean.stripTrailing().getBytes(StandardCharsets.UTF_8))) {
                BitmapFont font = load("font", variant).value();
                assertEquals(load("font", clean).value(), font);
                assertArrayEquals(variant, bytes(id, font));
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> damagedFilesAreRefusedOrSavedAsTheyAre() {
        BitmapFont small =
                random(6, 7, 9, IntStream.of('A', 'B', 0xE9)).withName("Small").withComments(List.of("c"));
        return each(bothWays(), id -> {
            byte[] file = bytes(id, small);
            Random random = new Random(7);
            for (int round = 0; round < 300; round++) {
                byte[] damaged = Arrays.copyOf(file, round % 4 == 0 ? random.nextInt(file.length) + 1 : file.length);
                damaged[random.nextInt(Math.min(damaged.length, 900))] =
                        round % 2 == 0 ? (byte) random.nextInt() : file[random.nextInt(file.length)];
                Format<BitmapFont> format = FontFiles.format(id);
                BitmapFont font;
                try {
                    font = format.read(Source.of("font", damaged), new Report("font"));
                } catch (FormatException refused) {
                    assertTrue(refused.getMessage().startsWith("font"), refused.getMessage());
                    continue;
                }
                assertEquals(
                        new String(damaged, StandardCharsets.ISO_8859_1),
                        new String(bytes(id, font), StandardCharsets.ISO_8859_1));
            }
        });
    }

    @Test
    void listsWhatAFormatDrops() throws FormatException {
        Glyph first = ASCII.glyph(1);
        BitmapFont rich = ASCII.with(
                        1,
                        first.withBold(first.bitmap().region(1, 0, 8, 10))
                                .withName("bang")
                                .withSequences(List.of("!\u0301")))
                .withName("Rich")
                .withBaseline(8)
                .withProperties(Map.of("COPYRIGHT", "mine"))
                .withComments(List.of("one", "two"));
        assertEquals(
                List.of(
                        "the font's name",
                        "the baseline",
                        "the property COPYRIGHT",
                        "2 comment lines",
                        "1 glyph name",
                        "1 bold glyph"),
                losses("psf", rich));
        assertEquals(List.of("1 bold glyph", "1 character sequence"), losses("bdf", rich));
        assertEquals(List.of("1 bold glyph"), losses("yaff", rich));
    }

    @Test
    void textFromAFontStaysText() throws FormatException {
        String text = "a \"b\" */ \\\nENDFONT\n0041:00";
        BitmapFont font = ASCII.withName(text)
                .withComments(List.of(text, "Width: 3"))
                .withProperties(Map.of("notice", text, "END FONT", "@"));
        for (String id : List.of("bdf", "hex", "yaff")) {
            assertEquals(ASCII.size(), load("font", bytes(id, font)).value().size());
        }
        assertEquals(text, load("font", bytes("yaff", font)).value().name());
        assertTrue(text("c", font)
                .lines()
                .filter(line -> line.contains("*/"))
                .allMatch(line -> line.indexOf("*/") == line.length() - 2));
    }

    @Test
    void arraysHoldTheRowsAndTheTable() throws FormatException {
        BitmapFont font = BitmapFont.of(3, 2, List.of(Glyph.of(Bitmap.parse("@.@", ".@."), 'v')));
        assertTrue(text("c", font)
                .contains("const unsigned char font_3x2[2] = {\n    /* 0 U+0076 */\n    0xa0, 0x40,\n};"));
        assertTrue(text("rust", font, "symbol=tiny")
                .contains("pub static TINY_UNICODE: [(u32, u32); 1] = [\n    (0x0076, 0),\n];"));
        assertTrue(text("asm", font).contains("    .byte 0xa0, 0x40\n"));
        assertTrue(text("nasm", font).contains("FONT_3X2_HEIGHT equ 2\n"));
        assertThrows(FormatException.class, () -> text("c", font, "symbol=a;b"));
    }
}
