package org.scanline.keymap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.keymap.Keymaps.options;
import static org.scanline.keymap.Keymaps.read;
import static org.scanline.keymap.Keymaps.type;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Report;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.table.PcvtTable;

class ConversionTest {
    private static final List<String> LETTER_KEYS = List.of("Q", "W", "E", "R", "T", "Y", "U", "I", "O", "P");

    private Report report = new Report("");

    /** Through the bytes of a file whose name gives nothing away. */
    private Keymap convert(Keymap keymap, Format<Keymap> format, String... options) throws FormatException {
        report = new Report("out");
        return read("out", format.write(keymap, options(options), report));
    }

    private void assertLost(String what) {
        assertTrue(
                report.losses().stream().anyMatch(loss -> loss.contains(what)),
                report.losses().toString());
    }

    /** A Linux keymap of the top row of letters, with what {@code cell} says for each key in each column. */
    private static String topRow(List<Integer> columns, BiFunction<Integer, Integer, String> cell, String rest) {
        StringBuilder text = new StringBuilder("keymaps ");
        text.append(columns.stream().map(String::valueOf).collect(Collectors.joining(",")));
        for (int key = 0; key < LETTER_KEYS.size(); key++) {
            text.append("\nkeycode " + (16 + key) + " =");
            for (int column : columns) {
                text.append(' ').append(cell.apply(key, column));
            }
        }
        return text + "\nkeycode 42 = Shift\n" + rest;
    }

    private static String letter(String alphabet, int key, boolean capital) {
        return "U+%04x".formatted((int) (capital ? alphabet.toUpperCase(Locale.ROOT) : alphabet).charAt(key));
    }

    @TestFactory
    Stream<DynamicTest> everyFormatConvertsToEveryOther() {
        return Stream.of(KeymapSystem.values())
                .flatMap(system -> KeymapFormats.ALL.writable().stream()
                        .map(format -> DynamicTest.dynamicTest(system + " to " + format.id(), () -> {
                            Keymap keymap = convert(Recipes.capsAsCtrl(BuiltInLayout.GERMAN.keymap(system)), format);
                            assertEquals(List.of(), keymap.flaws());
                            assertEquals(
                                    "zÜß@|{\032\r5",
                                    type(
                                            keymap,
                                            "Y LEFT_SHIFT+LEFT_BRACKET MINUS RIGHT_ALT+Q RIGHT_ALT+ISO_EXTRA RIGHT_ALT+DIGIT_7 CAPS_LOCK+Y KEYPAD_ENTER DIGIT_5"));
                            boolean deadKeys = system != KeymapSystem.PCVT && format != KeymapFormats.KEYCAP;
                            assertEquals(deadKeys ? "ê" : "^e", type(keymap, "GRAVE E"));
                        })));
    }

    @Test
    void specialKeysSendWhatTheTargetsTerminalTypeExpects() throws FormatException {
        Keymap keymap = BuiltInLayout.US
                .keymap(KeymapSystem.SYSCONS)
                .swap(Key.HOME, Key.END)
                .copy(Key.BACKSPACE, Key.CAPS_LOCK);
        assertEquals("\b\033[F\033[M", type(keymap, "CAPS_LOCK HOME F1"));
        assertEquals("\177\033[4~\033[[A", type(convert(keymap, KeymapFormats.LINUX), "CAPS_LOCK HOME F1"));
        assertEquals("\177\033[4~\033OP", type(convert(keymap, KeymapFormats.KEYCAP), "CAPS_LOCK HOME F1"));
    }

    @Test
    void theUsLayoutNeedsNoOverlayAndLosesNothing() throws FormatException {
        Keymap keycap = convert(BuiltInLayout.US.keymap(KeymapSystem.LINUX), KeymapFormats.KEYCAP);
        assertEquals(PcvtTable.US, keycap.pcvtTable());
        convert(keycap, KeymapFormats.KBD);
        assertEquals(List.of(), report.losses());
    }

    @Test
    void listsWhatIsLost() throws FormatException {
        Keymap keymap = read("t.kmap", """
                # Mine
                keymaps 0-3
                keycode 18 = e E euro cent
                keycode 13 = dead_acute
                keycode 125 = Compose
                keycode 200 = a
                keycode 59 = F100
                string F100 = "ls"
                """);
        convert(keymap, KeymapFormats.KEYCAP);
        Stream.of(
                        "the comments",
                        "iso-8859-1 lacks: €",
                        "no string for: ¢",
                        "dead keys",
                        "lacks: Left Windows",
                        "has: 200",
                        "F1 to F12: F1")
                .forEach(this::assertLost);
        assertEquals("€", type(convert(keymap, KeymapFormats.KEYCAP, "charset", "latin9"), "RIGHT_ALT+E"));
        assertEquals("€¢", type(convert(keymap, KeymapFormats.KBD), "RIGHT_ALT+E RIGHT_ALT+LEFT_SHIFT+E"));
        Stream.of("Compose", "\"ls\"").forEach(this::assertLost);
    }

    @Test
    void stringsTravelBetweenPcvtAndLinux() throws FormatException {
        Keymap linux = convert(read("t.keycap", "t:K1=ls\\r:\n"), KeymapFormats.LINUX);
        assertEquals("ls\r", type(linux, "GRAVE"));
        assertEquals("ls\r", type(convert(linux, KeymapFormats.KEYCAP), "GRAVE"));
    }

    @Test
    void aUsLegendLeftUnderAltGrTravelsOnlyIfNothingElseTypesIt() throws FormatException {
        Keymap keymap = convert(read("t.keycap", "t:K22=z:K46=y:K27=\\374:l1#62:\n"), KeymapFormats.KBD);
        assertEquals("z[", type(keymap, "RIGHT_ALT+Y RIGHT_ALT+LEFT_BRACKET"));
    }

    @Test
    void aUsLegendThatOnlyCtrlStillTypesIsListedAsLost() throws FormatException {
        Keymap keymap = read("t.keycap", "tt|test:K40=x:S40=X:\n");
        assertEquals(";", type(keymap, "LEFT_CTRL+SEMICOLON"));
        convert(keymap, KeymapFormats.LINUX);
        assertLost("US legends that only Ctrl still types: ;");
    }

    @Test
    void aDeadKeyKeepsItsOwnRulesOrGetsTheUsualOnes() throws FormatException {
        String dead = "keymaps 0-1\nkeycode 13 = dead_circumflex dead_kcaron\n";
        Keymap own = convert(read("t.kmap", dead + "compose '^' 'c' to U+010d\n"), KeymapFormats.KBD);
        assertEquals("č", type(own, "EQUALS C EQUALS E"));
        assertEquals("č", type(convert(own, KeymapFormats.LINUX), "EQUALS C"));
        Keymap usual = convert(read("t.kmap", dead), KeymapFormats.VT_KBD);
        assertEquals(
                "êšˇ",
                type(convert(usual, KeymapFormats.LINUX), "EQUALS E LEFT_SHIFT+EQUALS S LEFT_SHIFT+EQUALS SPACE"));
    }

    @Test
    void capsLockBehindCtrlLIsRecognisedAndWritten() throws FormatException {
        Keymap linux = read(
                "t.kmap",
                topRow(
                        List.of(0, 1, 64, 65),
                        (key, column) -> letter("йцукенгшщз", key, column == 1 || column == 64),
                        "keycode 58 = CtrlL_Lock\nkeycode 2 = one exclam one exclam\n"));
        Keymap kbd = convert(linux, KeymapFormats.KBD, "charset", "koi8-r");
        String keys = "Q CAPS_LOCK Q DIGIT_1 LEFT_SHIFT+W CAPS_LOCK W";
        assertEquals("йЙ1цц", type(kbd, keys));
        assertEquals("йЙ1цц", type(convert(kbd, KeymapFormats.LINUX), keys));
    }

    @Test
    void aSecondAlphabetBecomesTheSecondGroup() throws FormatException {
        Keymap linux = read(
                "t.kmap",
                topRow(
                        List.of(0, 1, 16, 17),
                        (key, column) -> letter(column < 16 ? "qwertyuiop" : "ςωερτυθιοπ", key, column % 2 == 1),
                        "keycode 58 = ShiftL_Lock\nkeycode 100 = Alt\n"));
        Keymap kbd = convert(linux, KeymapFormats.KBD);
        String keys = "E CAPS_LOCK E LEFT_SHIFT+E SPACE CAPS_LOCK E";
        assertEquals("eεΕ e", type(kbd, keys));
        assertEquals("eεΕ e", type(convert(kbd, KeymapFormats.LINUX), keys));
        Keymap keycap = convert(kbd, KeymapFormats.KEYCAP);
        assertEquals("iso-8859-7", keycap.codePage().orElseThrow().name());
        assertEquals("eεE", type(keycap, "E RIGHT_ALT+E CAPS_LOCK E"));
        assertLost("the lock of the second alphabet");
    }

    @Test
    void aKeycapEntryTakesAtMost64KeysAndTheCharactersFirst() throws FormatException {
        Keymap keymap = BuiltInLayout.DVORAK.keymap(KeymapSystem.SYSCONS);
        for (Key key : EnumSet.range(Key.KEYPAD_7, Key.MENU)) {
            keymap = keymap.copy(Key.TAB, key);
        }
        for (Key key : EnumSet.range(Key.DIGIT_1, Key.DIGIT_0)) {
            keymap = keymap.copy(Key.A, key);
        }
        Keymap keycap = convert(keymap, KeymapFormats.KEYCAP);
        assertEquals(64, keycap.pcvtTable().overlays().size());
        assertEquals("az", type(keycap, "DIGIT_1 SLASH"));
        assertLost("keys beyond those that an entry can redefine");
    }

    @Test
    void randomLayoutsSurviveATourOfAllSystems() throws FormatException {
        Random random = new Random(11);
        List<Key> keys = List.copyOf(EnumSet.range(Key.Q, Key.RIGHT_BRACKET));
        for (int round = 0; round < 4; round++) {
            Keymap keymap = BuiltInLayout.UK.keymap(KeymapSystem.LINUX);
            StringBuilder chords = new StringBuilder();
            StringBuilder expected = new StringBuilder();
            for (Key key : keys) {
                List<Character> typed = Stream.generate(() -> (char) (0xA1 + random.nextInt(0x5F)))
                        .distinct()
                        .limit(3)
                        .toList();
                keymap = keymap.with(
                        key,
                        Map.of(
                                Column.PLAIN, keymap.parse(typed.get(0).toString()),
                                Column.SHIFT, keymap.parse(typed.get(1).toString()),
                                Column.ALT_GR, keymap.parse(typed.get(2).toString())));
                chords.append(key + " LEFT_SHIFT+" + key + " RIGHT_ALT+" + key + " ");
                typed.forEach(expected::append);
            }
            for (int step = 0; step < 6; step++) {
                keymap = convert(keymap, KeymapFormats.of(KeymapSystem.values()[random.nextInt(4)]));
                assertEquals(expected.toString(), type(keymap, chords.toString()), keymap.text());
            }
        }
    }
}
