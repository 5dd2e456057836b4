package org.scanline.screenmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scanline.formats.FormatException;
import org.scanline.formats.Loaded;
import org.scanline.formats.Options;
import org.scanline.formats.Packing;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

class ScreenMapFormatsTest {
    private static Loaded<ScreenMap> read(byte[] bytes) throws FormatException {
        return ScreenMapFormats.ALL.read(Source.of("map", bytes));
    }

    private static ScreenMap read(String text) throws FormatException {
        return read(text.getBytes(StandardCharsets.UTF_8)).value();
    }

    private static byte[] write(String id, ScreenMap map, Report report) throws FormatException {
        return ScreenMapFormats.ALL.byId(id).orElseThrow().write(map, Options.NONE, report);
    }

    private static String text(ScreenMap map) throws FormatException {
        return new String(write("acm", map, new Report("out")), StandardCharsets.UTF_8);
    }

    @Test
    void everyFormatKeepsRandomMaps() throws FormatException {
        Random random = new Random(6);
        for (int round = 0; round < 20; round++) {
            ScreenMap slots = ScreenMap.ofGlyphs(code -> random.nextInt(256));
            ScreenMap characters = ScreenMap.ofCodePoints(code -> code < 128 ? code : random.nextInt(0x10000));
            for (String id : List.of("scm", "acm")) {
                assertEquals(slots, read(write(id, slots, new Report("out"))).value());
            }
            for (String id : List.of("acm", "acm-binary")) {
                assertEquals(
                        characters,
                        read(write(id, characters, new Report("out"))).value());
            }
        }
    }

    @Test
    void uuencodedMapsRead() throws FormatException {
        ScreenMap map = ScreenMap.IDENTITY.with(0xE9, 0x82);
        Loaded<ScreenMap> loaded = read(Packing.uuencoded("map").pack(write("scm", map, new Report("out"))));
        assertEquals(map, loaded.value());
        assertTrue(loaded.packing().isUuencoded());
    }

    @Test
    void aRawMapHasExactly256Bytes() {
        assertThrows(FormatException.class, () -> read(new byte[257]));
    }

    @Test
    void valuesHaveFiveSpellings() throws FormatException {
        ScreenMap map = read(
                "# map\n128 0101\n0x81 U+0416 U+0436\n'a' 'Ж' # x\n0x83 '#'\n0x84 ' '\n0x85 '''\n0x86 '\n'\n0x87\n");
        assertEquals(
                List.of(65, 0x416, 0x416, 35, 32, 39, 10, 0xF087),
                IntStream.of(0x80, 0x81, 'a', 0x83, 0x84, 0x85, 0x86, 0x87)
                        .mapToObj(map::target)
                        .toList());
        assertEquals(0x87, map.glyph(0x87));
        assertEquals(ScreenMap.NONE, map.glyph(0x81));
    }

    @Test
    void smallTargetsAreSlotsUnlessUnicodeIsMentioned() throws FormatException {
        assertFalse(read("0x80 0xC7\n").isUnicode());
        assertTrue(read("0x80 0xC7 # U+00C7\n").isUnicode());
    }

    @Test
    void savingChangesOnlyTheEditedLines() throws FormatException {
        String file = "# mine\r\n0x80   200 # first\r\n0x81   201";
        assertEquals(file, text(read(file)));
        assertEquals(
                "# mine\r\n0x80   0x07 # first\r\n0x81   201\r\n0x90\t0x08\r\n",
                text(read(file).with(0x80, 7).with(0x90, 8)));
    }

    @Test
    void anEditCannotTurnCharactersIntoSlots() throws FormatException {
        ScreenMap edited = read("0x80 'Ж'\n0x81 'é'\n").with(0x80, 'A');
        assertEquals(edited, read(text(edited)));
    }

    @Test
    void aBadValueIsPointedAt() {
        FormatException failure = assertThrows(FormatException.class, () -> read("1 2\n3 4\n5 six\n"));
        assertTrue(failure.getMessage().startsWith("map:3:3: error: six is not a value"), failure.getMessage());
    }

    @Test
    void charactersBecomeSlotsWithTheirLossesListed() throws FormatException {
        Report report = new Report("out");
        byte[] slots = write("scm", read("0x80 U+00E9\n0x81 U+0416\n"), report);
        assertEquals(List.of((byte) 0x82, (byte) '?'), List.of(slots[0x80], slots[0x81]));
        assertTrue(report.losses().contains("the characters that cp437 lacks: U+0416"));
    }
}
