package org.scanline.keymap.linux;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.keymap.linux.Kmaps.expand;
import static org.scanline.keymap.linux.Kmaps.flaws;
import static org.scanline.keymap.linux.Kmaps.read;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Column;
import org.scanline.keymap.Flaw;
import org.scanline.keymap.KeyString;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.table.ComposeRule;
import org.scanline.keymap.table.LinuxTable;

class KmapReadingTest {
    private static final String CLEAN = """
            keymaps 0-2 ! three columns
            keycode 30 = a \\
                A eacute
            string F1 = "one\\n\\033\\""
            compose '#' 'a' to U+0105
            """;

    /** The cells are those that loadkeys 2.5.1 gives with -u -b. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            keymaps 0-2,4-6,8-9,12; K a | 0b61 0b41 0b61 0001 0001 0001 0861 0841 0801
            keymaps 0-2; K a A | 0061 0041 0200
            keymaps 0-2; K Escape | 001b 001b 001b
            keymaps 0-2; K a; shift K F1 | 0b61 0100 0b61
            keymaps 0-2; shift K F1; K a | 0b61 0b41 0b61
            keymaps 0-1; K a b; K | 0200 0200
            keymaps 0-2; K a; K b c | 0b62 0063 0200
            keymaps 1-2; K a | 0061 0b61
            K a; keymaps 0-2 | 0b61 0b41 0b61
            keymaps 0-1,8-9; alt_is_meta; K one exclam | 0031 0021 0831 0821
            keymaps 0,8; K one; Alt-Is_Meta | 0031 0031
            keymaps 0-3; K eacute +eacute U+00e9 +U+00e9 | f0e9 0be9 f0e9 0be9
            keymaps 0-3; K U+0430 +U+0430 euro 1 | f430 f430 d0ac 0001
            keymaps 0-3; K 0101 +0xe9 0x0be9 0x80 | 0041 f0e9 0be9 0080
            charset "iso-8859-2"; keymaps 0-3; K aogonek +aogonek 0xb1 0x0bb1 | f105 f105 f105 f105
            charset "iso-8859-1"; keymaps 0-3; K eacute euro U+0105 U+2603 | 00e9 00a4 00b1 d603
            charset "ISO-8859-7"; keymaps 0-2; K mu Meta_mu Meta_eacute | f3bc 08ec 08e9
            charset "koi8-r"; keymaps 0-1; K 0xc1 0xa4 | f430 f454
            charset "mazovia"; keymaps 0-1; K 0x86 0xa7 | f105 f17c
            charset "iso-10646-18"; keymaps 0-1; K 0x9f 0xff | e200 e260
            KeyMaps 0-2; KEYCODE 30 = dead_caron dead_kcaron dead2_a | 0402 040b 0d61
            keymaps 0-3; K Home F21 Console_63 SCtrl | 0114 011e 053e 0c02
            """)
    void givesTheCellsOfLoadkeys(String lines, String cells) throws FormatException {
        LinuxTable table = read(expand(lines)).linuxTable();
        assertEquals(
                cells,
                table.columns().stream()
                        .map(column -> "%04x".formatted(table.cell(column, 30)))
                        .collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            K a eacuet | UNKNOWN_NAME | :1:16 | did you mean 'eacute'?
            K U20AC | UNKNOWN_NAME | :1:14 | did you mean 'U+20AC'?
            keymaps 0; keycod 30 = a | SYNTAX | :2:1 | did you mean 'keycode'?
            shift ctrl K a | SYNTAX | :1:7 | did you mean 'control'?
            K 'a' | SYNTAX | :1:14 | write a
            K é | SYNTAX | :1:14 | write it as U+00E9
            keycode 30 a | SYNTAX | :1:12 | expected '='
            shift K a b | SYNTAX | :1:22 | expected the end of the line
            string F1 = "open | SYNTAX | :1:13 | no closing quote
            string a = "x" | OUT_OF_RANGE | :1:8 | not a function key
            keymaps 0-1; K a b c | OUT_OF_RANGE | :2:18 | only 2 columns
            keymaps 0-1; alt K a | OUT_OF_RANGE | :2:1 | 'keymaps 8'
            keymaps 0-99999999999 | OUT_OF_RANGE | :1:11 | no column
            K U+FDFC | OUT_OF_RANGE | :1:14 | U+EFFF
            K 0x10000 | OUT_OF_RANGE | :1:14 | 16 bits
            charset "iso-8859-1"; K alpha | OUT_OF_RANGE | :2:14 | needs Unicode
            charset "koi8-x" | UNKNOWN_NAME | :1:9 | did you mean 'koi8-r'?
            include "no-such-file-anywhere" | INCLUDE | :1:9 | cannot find
            """)
    void errorsSayWhereAndWhy(String lines, Flaw.Kind kind, String place, String words) {
        FormatException failure = assertThrows(FormatException.class, () -> read(expand(lines)));
        assertEquals(Optional.of(kind), Flaw.kindOf(failure.diagnostic()));
        assertEquals(place, failure.diagnostic().place().suffix());
        assertTrue(failure.getMessage().contains(words), failure.getMessage());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            K +U+0430 +U+0410 | CAPS_LOCK_IGNORED
            keycode 464 = Shift | IGNORED
            capsshift K a | IGNORED
            K Meta_alpha a | IGNORED
            K U+41 | IGNORED
            charset "iso-8859-1"; K e euro | IGNORED
            charset "iso-8859-16" | UNKNOWN_CHARSET
            charset "unicode" | UNKNOWN_CHARSET
            K Tab Backtab | NEWER_NAME
            """)
    void warnsOfWhatLoadkeysDropsOrRefuses(String lines, Flaw.Kind kind) throws FormatException {
        assertEquals(List.of(kind), flaws(read(expand(lines))));
    }

    @Test
    void lettersNeedNoMarkWhereCapsLockLocksAColumn() throws FormatException {
        assertEquals(List.of(), flaws(read(expand("keymaps 0-1,64-65; K +U+0430 +U+0410; keycode 58 = CtrlL_Lock"))));
    }

    @Test
    void aMessageQuotesOnlyTheStartOfALongWord() {
        FormatException failure = assertThrows(FormatException.class, () -> read(expand("K " + "x".repeat(5000))));
        assertEquals(
                "unknown symbol '" + "x".repeat(100) + "…'",
                failure.diagnostic().message());
    }

    @Test
    void readsStringsAndComposeRules() throws FormatException {
        Keymap keymap = read(CLEAN);
        assertEquals(new KeyString("F1", "one\n\033\""), keymap.strings().get(0));
        assertEquals(List.of(new ComposeRule('#', 'a', 'ą')), keymap.composeRules());
        assertEquals(List.of(), keymap.flaws());
    }

    @Test
    void aFileIsAPatchToTheKernelsMap() throws FormatException {
        Keymap keymap = read("keycode 58 = Control\n");
        assertEquals("q", keymap.binding(Key.Q, Column.PLAIN).name());
        assertEquals(Optional.empty(), keymap.origin(Key.Q, Column.PLAIN));
        assertEquals(68, keymap.composeRules().size());
    }

    @Test
    void otherWaysOfSavingReadAlikeAndCanBeRepaired() throws FormatException {
        Map<byte[], Flaw.Kind> variants = Map.of(
                CLEAN.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8), Flaw.Kind.CARRIAGE_RETURN,
                ('\uFEFF' + CLEAN).getBytes(StandardCharsets.UTF_8), Flaw.Kind.ENCODING,
                CLEAN.getBytes(StandardCharsets.UTF_16), Flaw.Kind.ENCODING,
                CLEAN.strip().getBytes(StandardCharsets.UTF_8), Flaw.Kind.LAST_NEWLINE,
                CLEAN.replace("U+0105", "'ą'").getBytes(StandardCharsets.UTF_8), Flaw.Kind.UTF8_BETWEEN_QUOTES);
        for (Map.Entry<byte[], Flaw.Kind> variant : variants.entrySet()) {
            Keymap keymap = read(variant.getKey());
            assertEquals(read(CLEAN).linuxTable(), keymap.linuxTable());
            assertEquals(List.of(variant.getValue()), flaws(keymap));
            assertArrayEquals(
                    variant.getKey(), KeymapFormats.LINUX.write(keymap, Options.NONE, new Report("test.kmap")));
            assertEquals(CLEAN, Kmaps.write(KeymapFormats.LINUX, keymap.repaired()));
        }
    }

    @Test
    void theUserMayNameTheCodePageOfUndeclaredBytes() throws FormatException {
        Source source =
                Source.of("ru.kmap", expand("K 0xc1 0xe1; compose as usual").getBytes(StandardCharsets.UTF_8));
        assertEquals("iso-8859-1", KeymapFormats.LINUX.choices(source).get(0).value());
        Keymap keymap = KeymapFormats.ALL
                .read(source.with(Options.NONE.with(Options.CHARSET, "koi8-r")))
                .value();
        assertEquals('а', keymap.binding(Key.A, Column.PLAIN).codePoint());
        assertEquals(LinuxTable.US.composeRules(), keymap.composeRules());
        assertTrue(Kmaps.write(KeymapFormats.FLAT_KMAP, keymap).contains("U+0430"));
    }

    @Test
    void damagedTextGivesAnErrorOrAKeymap() {
        Random random = new Random(1);
        String noise = "'\"\\\n\r#=+-,U0x9 aé";
        for (int round = 0; round < 1000; round++) {
            StringBuilder text = new StringBuilder(CLEAN);
            random.ints(3, 0, CLEAN.length())
                    .forEach(at -> text.setCharAt(at, noise.charAt(random.nextInt(noise.length()))));
            text.setLength(1 + random.nextInt(text.length()));
            try {
                assertEquals(text.toString(), read(text.toString()).text());
            } catch (FormatException e) {
                assertTrue(e.diagnostic().place() instanceof Place.Line, e.getMessage());
            }
        }
    }
}
