package org.scanline.keymap.wscons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.Column;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.Modifier;
import org.scanline.keymap.Recipes;
import org.scanline.keymap.RefusedEdit;
import org.scanline.keymap.table.Lock;

class WsconsMapTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            keycode 30=q | q Q q Q voidSymbol
            keycode 30 = 1 exclam | 1 exclam 1 exclam voidSymbol
            keycode 30 = a A adiaeresis | a A adiaeresis Adiaeresis voidSymbol
            keycode 30 = Cmd_Screen0 f1 | f1 F1 f1 F1 Cmd_Screen0
            keycode 30 = Cmd Cmd_BrightnessUp | Cmd_BrightnessUp voidSymbol voidSymbol voidSymbol Cmd
            keysym a = Control_L | Control_L Control_L Control_L Control_L Cmd1
            keysym s = a keysym a = s | s S s S voidSymbol
            keycode 30 = voidSymbol | a A a A voidSymbol
            """)
    void fillsInWhatALineLeavesOut(String line, String names) throws FormatException {
        assertEquals(names, row(read("map", line + "\n"), Key.A));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            keycode 30 = a # note | :1:16 | a line of its own
            keycode 30 = one | :1:14 | did you mean '1'?
            keycode 30 = Mode_swich | :1:14 | did you mean 'Mode_switch'?
            keycode 30 = a b c d e | :1:22 | at most four
            keycode 30 = a Cmd1 | :1:16 | goes before
            keycode 4096 = a | :1:9 | above 4095
            keycode 0x1e = a | :1:9 | decimal
            keysym eacute = a | :1:8 | no key has eacute
            keycod 30 = a | :1:1 | did you mean 'keycode'?
            """)
    void errorsSayWhereAndWhy(String line, String place, String words) {
        FormatException failure = assertThrows(FormatException.class, () -> read("map", line + "\n"));
        assertEquals(place, failure.diagnostic().place().suffix());
        assertTrue(failure.getMessage().contains(words), failure.getMessage());
    }

    @Test
    void theNameSaysTheKeyboardAndWhatBytesMean() throws FormatException {
        Keymap keymap = read("ukbd.pl.iso8859-2", "keycode 4 = a A plusminus exclamdown\n");
        assertEquals('ą', keymap.binding(Key.A, Column.ALT_GR).codePoint());
        assertEquals("ecircumflex", keymap.parse("ę").name());
        assertThrows(RefusedEdit.class, () -> keymap.parse("ж"));
    }

    @Test
    void isToldFromALinuxKeymap() throws FormatException {
        assertEquals(KeymapFormats.WSCONS, formatOf("keys.map", "keycode 2 = 1 exclam\n"));
        assertEquals(KeymapFormats.WSCONS, formatOf("pckbd.mine", "keycode 30 = a A\n"));
        assertEquals(KeymapFormats.LINUX, formatOf("keys.map", "keycode 2 = one exclam\n"));
        assertEquals(KeymapFormats.LINUX, formatOf("keys", "keymaps 0-1\nkeycode 2 = 1 2\n"));
    }

    @Test
    void anEditChangesOneLine() throws FormatException {
        Keymap keymap = read("map", "# Mine\r\nkeycode 30=a A\r\n");
        assertEquals(
                "# Mine\r\nkeycode 30=a A ae A\r\n",
                keymap.with(Key.A, Column.ALT_GR, keymap.parse("æ")).text());
        assertEquals(
                "# Mine\r\nkeycode 30=a A\r\nkeycode 58 = Cmd1 Control_L\r\n",
                Recipes.capsAsCtrl(keymap).text());
        assertEquals("s S s S voidSymbol", row(keymap.swap(Key.A, Key.S), Key.A));
        assertThrows(RefusedEdit.class, () -> keymap.with(Key.A, keymap.parse("")));
    }

    @Test
    void anEditLeavesAKeyThatWasCopiedFromIt() throws FormatException {
        Keymap keymap = read("map", "keycode 30 = eacute\nkeysym s = eacute\n");
        assertEquals(row(keymap, Key.S), row(keymap.with(Key.A, Column.SHIFT, keymap.parse("7")), Key.S));
    }

    @Test
    void aLayoutComesThroughForEitherKeyboard() throws FormatException {
        for (String keyboard : List.of("pckbd", "ukbd")) {
            Report report = new Report("map");
            byte[] bytes = KeymapFormats.WSCONS.write(
                    BuiltInLayout.GERMAN.keymap(KeymapSystem.LINUX),
                    Options.NONE.with(KeymapFormats.KEYBOARD, keyboard),
                    report);
            Keymap keymap = KeymapFormats.ALL.read(Source.of("map", bytes)).value();
            assertEquals("z Z z Z voidSymbol", row(keymap, Key.Y));
            assertEquals(
                    "Mode_switch", keymap.binding(Key.RIGHT_ALT, Column.PLAIN).name());
            assertEquals(
                    "Cmd_Screen0",
                    keymap.binding(Key.F1, Column.of(Modifier.CTRL, Modifier.ALT))
                            .name());
            assertTrue(
                    report.losses().contains("characters that iso-8859-1 lacks: €"),
                    report.losses().toString());
            Keymap back = keymap.convertedTo(KeymapSystem.LINUX, Options.NONE, report);
            assertEquals('@', back.binding(Key.Q, Column.ALT_GR).codePoint());
            assertEquals(Lock.CAPS, back.lock(Key.SEMICOLON, Column.PLAIN));
        }
    }

    @Test
    void anOverlayOfAnotherEncodingCanBeWrittenForUs() throws FormatException {
        Source empty = Source.of("map", new byte[0]).with(Options.NONE.with(KeymapFormats.ENCODING, "de"));
        Keymap keymap = KeymapFormats.ALL.read(empty, KeymapFormats.WSCONS).value();
        Keymap overUs = keymap.convertedTo(
                KeymapSystem.WSCONS, Options.NONE.with(KeymapFormats.ENCODING, "us"), new Report("map"));
        assertTrue(overUs.text().contains("keycode 21 = z\n"), overUs.text());
    }

    private static Keymap read(String name, String text) throws FormatException {
        return KeymapFormats.ALL
                .read(Source.of(name, text.getBytes(StandardCharsets.UTF_8)), KeymapFormats.WSCONS)
                .value();
    }

    private static Format<Keymap> formatOf(String name, String text) throws FormatException {
        return KeymapFormats.ALL
                .read(Source.of(name, text.getBytes(StandardCharsets.UTF_8)))
                .format();
    }

    private static String row(Keymap keymap, Key key) {
        return keymap.columns().stream()
                .map(column -> keymap.binding(key, column).name())
                .collect(Collectors.joining(" "));
    }
}
