package org.scanline.keymap;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.keymap.Keymaps.bind;
import static org.scanline.keymap.Keymaps.failure;
import static org.scanline.keymap.Keymaps.flaws;
import static org.scanline.keymap.Keymaps.newLines;
import static org.scanline.keymap.Keymaps.read;
import static org.scanline.keymap.Keymaps.saved;
import static org.scanline.keymap.Keymaps.type;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.table.Lock;

class KbdTest {
    private static final String FILE = """
            # A few keys
              016   'q'    'Q'    dc1    dc1    '@'    'Q'    nop    nop     C  # with an at sign
              018   'e'    'E'    enq    enq    0xa4   164    enq    enq     C
              013   dacu   dgra   nop    nop    '#'    '''    nop    nop     O
              042   lshift lshift lshift lshift lshift lshift lshift lshift  O
              093   ralt   ralt   ralt   ralt   ralt   ralt   ralt   ralt    O

              dacu  180  ( 'e' 233 ) ( 'E' 201 )
            """;

    private static String row(String entry) {
        return "016 " + entry + " nop nop nop nop nop nop nop O\n";
    }

    @Test
    void readsRowsAndAccents() throws FormatException {
        Keymap keymap = read("t.kbd", FILE);
        assertEquals("qQ@#é´", type(keymap, "Q LEFT_SHIFT+Q RIGHT_ALT+Q RIGHT_ALT+EQUALS EQUALS E EQUALS EQUALS"));
        assertEquals("\0", type(keymap, "A"));
        assertEquals(
                new Origin("t.kbd", 3, 16, false),
                keymap.origin(Key.E, Column.SHIFT).orElseThrow());
        assertEquals(Lock.CAPS, keymap.lock(Key.E, Column.PLAIN));
    }

    @Test
    void tokensNeedNoSeparators() throws FormatException {
        Keymap keymap = read("t.kbd", "0x10 'a''b'ESC fkey1scr2\n\t010 ctrl ddia B");
        assertEquals(
                "'a' 'b' esc fkey01 scr02 nl lctrl duml",
                keymap.columns().stream()
                        .map(column -> keymap.binding(Key.Q, column).name())
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void findsTheCodePage() throws FormatException {
        Map<String, String> byName =
                Map.of("t.kbd", "±", "ru.koi8-r.kbd", "╠", "de.cp850.kbd", "▒", "pl.iso2.kbd", "ą", "hr.iso.kbd", "ą");
        for (Map.Entry<String, String> name : byName.entrySet()) {
            assertEquals(name.getValue(), type(read(name.getKey(), row("177")), "Q"));
        }
        String declared = "# Code page: iso-8859-2\n" + row("177");
        assertEquals("ą", type(read("t.cp850.kbd", declared), "Q"));
        assertEquals("╠", type(read("t.kbd", declared, "charset", "koi8-r"), "Q"));
    }

    @Test
    void recognisesTheUnicodeVariant() throws FormatException {
        for (Keymap keymap : List.of(
                read("vt/keymaps/t.kbd", row("233")),
                read("t.utf-8.kbd", row("233")),
                read("t.kbd", row("0x20ac")),
                read("t.kbd", row("U+00e9")),
                read("t.kbd", row("233"), "charset", "utf-8"))) {
            assertEquals(Optional.empty(), keymap.codePage());
        }
    }

    @Test
    void errorsHaveAPlaceAndAHint() {
        assertTrue(failure("t.kbd", FILE + "\u00A0").contains("9:1: error: unexpected U+00A0; use a plain space"));
        Map.of(
                        row("lshfit"),
                        "1:5: error: unknown name 'lshfit'; did you mean 'lshift'?",
                        row("q"),
                        "1:5: error: unknown name 'q'; a character needs single quotes",
                        row("'ab'"),
                        "1:5: error: expected one character between quotes",
                        row("fkey0"),
                        "1:5: error: fkey takes a number from 1 to 96",
                        row("99999999999999"),
                        "1:5: error: the number is above 0x10ffff",
                        row("300"),
                        "1:5: error: character 300 is above 255",
                        row(""),
                        "expected 8 entries for key 16, but there are only 7",
                        row("nop").replace("016", "256"),
                        "1:1: error: key number 256 is above 255",
                        FILE + "dacu 180\n",
                        "9:1: error: the accent dacu is defined twice",
                        FILE + "#".repeat(9 << 20),
                        "larger than the limit of 8 MiB")
                .forEach(
                        (text, message) -> assertTrue(failure("t.iso.kbd", text).contains(message), message));
    }

    @Test
    void readsSavesAndRepairsCarelessFiles() throws FormatException {
        for (Map.Entry<byte[], Flaw.Kind> file : Keymaps.savedCarelessly(FILE).entrySet()) {
            Keymap keymap = read("t.kbd", file.getKey());
            assertEquals("é", type(keymap, "EQUALS E"));
            assertEquals(List.of(file.getValue()), flaws(keymap));
            assertArrayEquals(file.getKey(), saved(keymap));
            assertEquals(FILE, new String(saved(keymap.repaired()), StandardCharsets.ISO_8859_1));
        }
    }

    @Test
    void repairsSpellingsThatKbdcontrolRefuses() throws FormatException {
        Keymap quoted = read("t.kbd", row("'é'").getBytes(StandardCharsets.UTF_8));
        assertEquals(List.of(Flaw.Kind.UTF8_BETWEEN_QUOTES), flaws(quoted));
        assertEquals(row("233"), quoted.repaired().text());
        Keymap spelt = read("t.koi8-r.kbd", row("U+0439"));
        assertEquals("й", type(spelt, "Q"));
        assertEquals(List.of(Flaw.Kind.CODE_POINT_SPELLING), flaws(spelt));
        assertEquals(List.of(), spelt.repaired().flaws());
        assertEquals("й", type(spelt.repaired(), "Q"));
    }

    @Test
    void anEditKeepsCommentsAndColumns() throws FormatException {
        Keymap keymap = read("t.kbd", FILE);
        assertEquals(
                FILE.replace("'@'   ", "lshift"),
                bind(keymap, Key.Q, Column.of(Modifier.ALT), "lshift").text());
        assertEquals(
                FILE.replace("enq     C", "enq     B"),
                keymap.withLock(Key.E, Column.PLAIN, Lock.BOTH).text());
        Keymap added = bind(keymap, Key.A, Column.PLAIN, "adiaeresis");
        assertEquals(1, newLines(keymap, added));
        assertEquals("ä", type(added, "A"));
        assertEquals("eq", type(keymap.swap(Key.Q, Key.E), "Q E"));
    }

    @Test
    void editsDeadKeys() throws FormatException {
        Keymap keymap = read("t.kbd", FILE);
        assertEquals(
                FILE.replace("233", "234"),
                keymap.withDeadKeyRule("dacu", 'e', 'ê').text());
        assertEquals("", type(keymap.withoutDeadKeyRule("dacu", 'e'), "EQUALS E"));
        assertEquals("è", type(Recipes.withUsualRules(keymap, "dgra"), "LEFT_SHIFT+EQUALS E"));
        assertThrows(RefusedEdit.class, () -> keymap.withDeadKeyRule("dacu", 'c', 'ć'));
    }

    @Test
    void aFileOfAccentsAloneGetsAllRowsWithItsFirstKey() throws FormatException {
        Keymap keymap = read("t.kbd", "dacu 180 ( 'e' 233 )\n");
        assertEquals("xa", type(bind(keymap, Key.Q, Column.PLAIN, "x"), "Q A"));
    }

    @Test
    void aNewCodePageChangesOnlyTheNumbers() throws FormatException {
        Report report = new Report("t.cp437.kbd");
        Keymap recoded = read("t.kbd", FILE).convertedTo(KeymapSystem.SYSCONS, Options.NONE, report);
        assertTrue(
                recoded.text().contains("# with an at sign") && recoded.text().contains("( 'e' 130 )"));
        assertEquals(List.of("characters that cp437 lacks: ¤, ´"), report.losses());
        assertEquals("é", type(read("renamed.kbd", saved(recoded)), "EQUALS E"));
    }

    @Test
    void everyEditReadsBackAndChangesOneLine() {
        Random random = new Random(7);
        Keymap keymap = BuiltInLayout.GERMAN.keymap(KeymapSystem.SYSCONS);
        List<String> names = keymap.names();
        List<Chord> chords = Chord.all(keymap);
        for (int step = 0; step < 100; step++) {
            Chord chord = chords.get(random.nextInt(chords.size()));
            Binding binding = keymap.parse(names.get(random.nextInt(names.size())));
            Keymap edited = keymap.with(chord.key(), chord.column(), binding);
            assertEquals(binding, chord.bindingIn(edited));
            assertTrue(newLines(keymap, edited) <= 1);
            keymap = edited;
        }
    }
}
