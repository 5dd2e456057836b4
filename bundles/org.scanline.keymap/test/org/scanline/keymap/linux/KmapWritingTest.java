package org.scanline.keymap.linux;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.keymap.linux.Kmaps.expand;
import static org.scanline.keymap.linux.Kmaps.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.scanline.formats.FormatException;
import org.scanline.formats.Loaded;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.Column;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.table.Keysym;

class KmapWritingTest {
    private static final int HEADER = 7 + 256;

    @ParameterizedTest
    @EnumSource(BuiltInLayout.class)
    void aBuiltInLayoutIsPortable(BuiltInLayout layout) throws FormatException {
        Keymap keymap = layout.keymap(KeymapSystem.LINUX);
        String text = Kmaps.write(KeymapFormats.FLAT_KMAP, keymap);
        assertTrue(text.startsWith("keymaps ") && text.chars().allMatch(character -> character < 0x7F));
        assertEquals(keymap.linuxTable(), read(text).linuxTable());
        assertEquals(List.of(), keymap.flaws());
    }

    @Test
    void flatteningKeepsAPatchAPatch() throws FormatException {
        Keymap keymap = read(expand("charset \"iso-8859-16\"; altgr K 0xba"));
        assertEquals("altgr keycode  30 = U+0219\n", Kmaps.write(KeymapFormats.FLAT_KMAP, keymap));
    }

    @Test
    void aFlatKeymapKeepsItsText() throws FormatException {
        String text = expand("# Mine; keymaps 0-2; K a");
        assertEquals(text, Kmaps.write(KeymapFormats.FLAT_KMAP, read(text)));
    }

    @Test
    void theBinaryFormHolds128KeysOfEachColumn() throws FormatException {
        Report report = new Report("test.bmap");
        Keymap keymap =
                read(expand("keymaps 0,2; K +a euro; keycode 200 = F1 F2; compose 'a' 'b' to 'c'; string F1 = \"x\""));
        byte[] bytes = KeymapFormats.BKEYMAP.write(keymap, Options.NONE, report);
        assertEquals(HEADER + 2 * 256, bytes.length);
        assertEquals("626b65796d6170010001", HexFormat.of().formatHex(bytes, 0, 10));
        assertEquals("0002610b", HexFormat.of().formatHex(bytes, HEADER + 58, HEADER + 62));
        assertEquals(4, report.losses().size(), report.losses().toString());

        Loaded<Keymap> back = KeymapFormats.ALL.read(Source.of("keys", bytes));
        assertEquals(KeymapFormats.BKEYMAP, back.format());
        assertEquals('€', back.value().binding(Key.A, Column.ALT_GR).codePoint());
        assertArrayEquals(bytes, KeymapFormats.BKEYMAP.write(back.value(), Options.NONE, report));
    }

    @Test
    void everyCellSurvivesTheTextThatABinaryKeymapOpensAs() throws FormatException {
        ByteBuffer file = ByteBuffer.allocate(HEADER + 256 * 256)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("bkeymap".getBytes(StandardCharsets.US_ASCII));
        IntStream.range(0, 256).forEach(column -> file.put((byte) 1));
        // A typed byte above 0x7F is left out: it comes back as its code point, which types the same.
        IntStream.range(0, 256 * 128)
                .map(cell -> cell >= 0x80 && cell < 0x100 ? Keysym.VOID : cell)
                .forEach(cell -> file.putShort((short) cell));
        Keymap keymap = KeymapFormats.ALL.read(Source.of("keys", file.array())).value();
        assertArrayEquals(file.array(), KeymapFormats.BKEYMAP.write(keymap, Options.NONE, new Report("keys")));
    }

    @Test
    void aBinaryKeymapMayComeFromABigEndianMachine() throws FormatException {
        byte[] bytes =
                KeymapFormats.BKEYMAP.write(read(expand("keymaps 0-1; K a euro")), Options.NONE, new Report("keys"));
        ByteBuffer cells = ByteBuffer.wrap(bytes);
        IntStream.iterate(HEADER, at -> at < bytes.length, at -> at + 2)
                .forEach(at -> cells.putShort(at, Short.reverseBytes(cells.getShort(at))));
        assertEquals(
                '€',
                KeymapFormats.ALL
                        .read(Source.of("keys", bytes))
                        .value()
                        .binding(Key.A, Column.SHIFT)
                        .codePoint());
    }

    @Test
    void aBinaryKeymapThatIsCutShortIsRefused() throws FormatException {
        byte[] bytes = KeymapFormats.BKEYMAP.write(read(expand("keymaps 0-1; K a")), Options.NONE, new Report("keys"));
        FormatException failure = assertThrows(
                FormatException.class,
                () -> KeymapFormats.ALL.read(Source.of("keys", Arrays.copyOf(bytes, bytes.length - 1))));
        assertEquals(Place.offset(HEADER + 256), failure.diagnostic().place());
    }
}
