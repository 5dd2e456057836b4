package org.scanline.keymap;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.keymap.Keymaps.failure;
import static org.scanline.keymap.Keymaps.flaws;
import static org.scanline.keymap.Keymaps.options;
import static org.scanline.keymap.Keymaps.read;
import static org.scanline.keymap.Keymaps.saved;
import static org.scanline.keymap.Keymaps.type;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.scanline.formats.Choice;
import org.scanline.formats.FormatException;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.table.PcvtTable;

class KeycapReadingTest {
    static final String FILE = """
            # Three layouts
            plain|us:\\
            \t:de:

            qwertz|Y and Z swapped:\\
            \t:K22=z:S22=Z:C22=^Z:\\
            \t:K46=y:S46=Y:C46=\\031:\\
            \t:A17=@:l1#62:

            umlauts:\\
            \t:K27=\\374:S27=\\334:\\
            \t:A17@:K46=w:\\
            \t:tc=qwertz:
            """;

    private static Keymap entry(String fields) throws FormatException {
        return read("test.keycap", "test:" + fields + ":\n");
    }

    @Test
    void picksAnEntryByAnyNameOrByTheFilesName() throws FormatException {
        assertEquals("y", type(read("keycap.src", FILE), "Y"));
        assertEquals("z", type(read("keycap.src", FILE, "entry", "Y and Z swapped"), "Y"));
        assertEquals("ü", type(read("umlauts.keycap", FILE), "LEFT_BRACKET"));
        assertTrue(failure("k", FILE, "entry", "qwerts").contains("no entry 'qwerts'; did you mean 'qwertz'?"));
        assertEquals(
                new Choice("entry", "Entry", "plain", List.of("plain", "qwertz", "umlauts")),
                KeymapFormats.KEYCAP
                        .choices(Source.of("k", FILE.getBytes(StandardCharsets.UTF_8)))
                        .get(0));
    }

    @Test
    void anEntryOverridesAndCancelsWhatItContinuesWith() throws FormatException {
        Keymap keymap = read("umlauts.keycap", FILE);
        assertEquals("zwYq", type(keymap, "Y Z LEFT_SHIFT+Z RIGHT_ALT+Q"));
        assertEquals(
                List.of(62, 22, 27, 46),
                List.copyOf(keymap.pcvtTable().overlays().keySet()));
        assertEquals(
                new Origin("umlauts.keycap", 6, 3, false),
                keymap.origin(Key.Y, Column.PLAIN).orElseThrow());
        assertEquals(Optional.empty(), keymap.origin(Key.Y, Column.ALT_GR));
        assertEquals(List.of(), keymap.flaws());
    }

    @Test
    void decodesEscapes() throws FormatException {
        assertEquals(
                "\033\n\r\t\b\f^\\:\001\037\0078q",
                entry("K31=\\E\\n\\r\\t\\b\\f\\^\\\\\\:^a^?\\0078\\q")
                        .pcvtTable()
                        .key(31)
                        .normal());
        assertEquals("a", entry("K31=a\\000b").pcvtTable().key(31).normal());
    }

    @Test
    void setsRolesAndDisablesKeys() throws FormatException {
        PcvtTable table =
                entry("t1#30:ca#072:nl#1:sh#2:sc#3:m9#4:h2#5:D31:K83=x").pcvtTable();
        assertEquals(
                "CTL CAPS NUM SHFTLOCK SCROLL META SHIFT NONE ASCII",
                Stream.of(30, 58, 1, 2, 3, 4, 5, 31, 83)
                        .map(key -> table.key(key).type().name())
                        .collect(Collectors.joining(" ")));
        assertEquals(Map.of(), entry("K31=x:de").pcvtTable().overlays());
    }

    @Test
    void aCircumflexBeforeAColonRunsOnButHidesNoField() throws FormatException {
        Keymap keymap = entry("K13=^:S13=x");
        assertEquals(
                List.of("\032S13=x", "x"), keymap.pcvtTable().key(13).strings().subList(0, 2));
        assertTrue(keymap.flaws().get(0).message().contains("write \\^"));
    }

    @Test
    void warnsOfWhatKconIgnores() throws FormatException {
        Map<String, String> warnings = Map.of(
                "test:k22=z:\n",
                "unknown field 'k22=z'; did you mean 'K22='?",
                "test:K022=z:\n",
                "did you mean 'K22='?",
                "test:K2=a:K2=b:\n",
                "an earlier one",
                "test:tc=other:K2=a:\nother:K3=b:\n",
                "unless it is the last field",
                "test:K2=a:\n\t:K3=b:\n",
                "does not end in a backslash",
                "test:K42=#:\n",
                "the key beside Return is 29",
                "test:K2=a\\\n\t:K3=b:\n",
                "end it with a colon",
                "test|" + "x".repeat(1024) + ":de:\n",
                "kcon reads only 1024");
        for (Map.Entry<String, String> warning : warnings.entrySet()) {
            List<Flaw> flaws = KeymapFormats.KEYCAP
                    .read(Source.of("test", warning.getKey().getBytes(StandardCharsets.UTF_8)), new Report("test"))
                    .flaws();
            assertEquals(1, flaws.size(), warning.getKey());
            assertTrue(flaws.get(0).message().contains(warning.getValue()), flaws.toString());
        }
    }

    @Test
    void refusesWhatKconRefuses() {
        String tooMany =
                IntStream.rangeClosed(1, 65).mapToObj(key -> "D" + key + ":").collect(Collectors.joining());
        String tooDeep = IntStream.range(0, 40)
                .mapToObj(n -> "e" + n + ":tc=e" + (n + 1) + ":\n")
                .collect(Collectors.joining());
        Map.of(
                        "a:K128=x:\n",
                        "1:3: error: 'K128=x' names no key",
                        "a:l1#99999999999:\n",
                        "1:3: error: 'l1#99999999999' names no key",
                        "a:l1#x:\n",
                        "1:3: error: expected a key number",
                        "a:\\\n\t:K1=0123456789abcdef:\n",
                        "2:3: error: K1 has 16 bytes",
                        "a:l1#62:K62=x:\n",
                        "1:9: error: key 62 is defined by both l1 and K62",
                        "a:tc=b:\nb:tc=a:\n",
                        "2:3: error: tc=a leads in a circle",
                        "a:tc=germny:\ngermany:de:\n",
                        "1:3: error: there is no entry 'germny'; did you mean 'germany'?",
                        "a:" + tooMany + "\n",
                        "at most 64 keys",
                        "a:de:" + "x:".repeat(40_000),
                        "longer than the limit of 64 KiB",
                        tooDeep,
                        "more than 32 entries")
                .forEach((text, message) ->
                        assertTrue(failure("t.keycap", text).contains(message), failure("t.keycap", text)));
    }

    @Test
    void anErrorInAnotherEntryDoesNoHarm() throws FormatException {
        assertEquals("x", type(read("t.keycap", "good:K31=x:\nbad:K999=x:\n"), "A"));
    }

    @Test
    void readsSavesAndRepairsCarelessFiles() throws FormatException {
        for (Map.Entry<byte[], Flaw.Kind> file : Keymaps.savedCarelessly(FILE).entrySet()) {
            Keymap keymap = read("umlauts.keycap", file.getKey());
            assertEquals(read("umlauts.keycap", FILE).pcvtTable(), keymap.pcvtTable());
            assertEquals(List.of(file.getValue()), flaws(keymap));
            assertArrayEquals(file.getKey(), saved(keymap));
            assertEquals(FILE, new String(saved(keymap.repaired()), StandardCharsets.ISO_8859_1));
        }
    }

    @Test
    void aCharacterIsOneByteEvenInAUtf8File() throws FormatException {
        assertEquals(List.of(), read("t.keycap", "t:K27=ü:\n").flaws());
        Keymap keymap = read("t.koi8-r.keycap", "t:K27=х:\n".getBytes(StandardCharsets.UTF_8));
        assertEquals("х", type(keymap, "LEFT_BRACKET"));
        assertEquals(List.of(Flaw.Kind.UTF8_BETWEEN_QUOTES), flaws(keymap));
        assertEquals("t:K27=\\310:\n", keymap.repaired().text());
    }

    @Test
    void underANewNameAnEntryComesAloneAndComplete() throws FormatException {
        Keymap keymap = read("umlauts.keycap", FILE);
        Report report = new Report("new.keycap");
        assertSame(keymap, keymap.convertedTo(KeymapSystem.PCVT, options("entry", "umlauts"), report));
        Keymap alone = keymap.convertedTo(KeymapSystem.PCVT, options("entry", "my:de:\nx"), report);
        assertEquals(keymap.pcvtTable(), alone.pcvtTable());
        assertTrue(alone.text().contains("\nmy-de-x:\\\n") && !alone.text().contains("tc="), alone.text());
        assertEquals(List.of("the entries other than 'umlauts'", "the comments"), report.losses());
    }
}
