package org.scanline.keymap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.scanline.keymap.Keymaps.bind;
import static org.scanline.keymap.Keymaps.read;
import static org.scanline.keymap.Keymaps.type;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.scanline.formats.FormatException;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.table.KeyNumbering;

class KeycapEditingTest {
    private static final String FILE = KeycapReadingTest.FILE;

    @Test
    void aChangedKeyChangesItsOwnLine() throws FormatException {
        Keymap keymap = read("qwertz.keycap", FILE);
        assertEquals(
                FILE.replace("S22=Z", "S22=\\072"),
                bind(keymap, Key.Y, Column.SHIFT, ":").text());
        assertEquals(
                FILE.replace("K22=z", "K22=z:A22=\\245"),
                bind(keymap, Key.Y, Column.ALT_GR, "yen").text());
        assertEquals(
                FILE.replace("\t:A17=@", "\t:K31=\\344:\\\n\t:A17=@"),
                bind(keymap, Key.A, Column.PLAIN, "ä").text());
    }

    @Test
    void whatIsInheritedIsOverriddenOrCancelled() throws FormatException {
        Keymap keymap = read("umlauts.keycap", FILE);
        assertEquals(
                FILE.replace("\t:tc", "\t:K22=x:\\\n\t:tc"),
                bind(keymap, Key.Y, Column.PLAIN, "x").text());
        assertEquals(
                FILE.replace("\t:tc", "\t:l1@:\\\n\t:tc"),
                bind(keymap, Key.RIGHT_ALT, Column.PLAIN, "alt").text());
        assertEquals(
                FILE.replace("A17@", "A17=x"),
                bind(keymap, Key.Q, Column.ALT_GR, "x").text());
    }

    @Test
    void theFirstEditReplacesTheDefaultsFlag() throws FormatException {
        assertEquals(
                FILE.replace(":de:", ":t1#30:"),
                Recipes.capsAsCtrl(read("us.keycap", FILE)).text());
        assertEquals(
                "t:K31=x:\n",
                bind(read("t.keycap", "t:K2=a:de:\n"), Key.A, Column.PLAIN, "x").text());
    }

    @Test
    void aKeyThatIsAsBuiltInAgainGivesUpItsOverlay() throws FormatException {
        Keymap keymap = read("qwertz.keycap", FILE);
        Keymap swapped = keymap.swap(Key.UP, Key.A);
        assertEquals("a\033[A", type(swapped, "UP A"));
        assertEquals(FILE, swapped.swap(Key.UP, Key.A).text());
    }

    @Test
    void takesStringsAndNames() throws FormatException {
        Keymap keymap = read("us.keycap", FILE);
        Map.of(
                        "\"ls :x\\r\"",
                        "ls :x\r",
                        "\\E[9~",
                        "\033[9~",
                        "^C",
                        "\003",
                        "home",
                        "\033[1~",
                        "f5",
                        "\033[17~",
                        "U+E9",
                        "é",
                        "\"",
                        "\"",
                        "\\",
                        "\\")
                .forEach((input, sent) ->
                        assertEquals(sent, type(bind(keymap, Key.A, Column.PLAIN, input), "A"), input));
        assertEquals("", type(keymap.with(Key.A, keymap.parse("")), "A"));
    }

    @Test
    void refusesWhatPcvtCannotDo() throws FormatException {
        Keymap keymap = read("us.keycap", FILE);
        assertThrows(RefusedEdit.class, () -> keymap.parse("€"));
        assertThrows(RefusedEdit.class, () -> bind(keymap, Key.A, Column.PLAIN, "\"0123456789abcdef\""));
        assertThrows(RefusedEdit.class, () -> bind(keymap, Key.F1, Column.PLAIN, "x"));
        assertThrows(RefusedEdit.class, () -> bind(keymap, Key.MENU, Column.PLAIN, "x"));
        assertThrows(RefusedEdit.class, () -> keymap.copy(Key.CAPS_LOCK, Key.A).copy(Key.CAPS_LOCK, Key.B));
    }

    @Test
    void anEditBesideARunOnLeavesItsBytesAlone() throws FormatException {
        Keymap keymap = read("t.keycap", "t:K13=^:S13=x:\n");
        assertEquals(
                List.of("\032S13=x", "y"),
                bind(keymap, Key.EQUALS, Column.SHIFT, "y")
                        .pcvtTable()
                        .key(13)
                        .strings()
                        .subList(0, 2));
        assertEquals(
                "t:K13=\\136:S13=x:\n",
                bind(keymap, Key.EQUALS, Column.PLAIN, "^").text());
    }

    @Test
    void editsEntriesOfEveryShape() throws FormatException {
        List<Key> keys = List.of(Key.DIGIT_1, Key.DIGIT_2, Key.A, Key.Q, Key.Y, Key.SPACE, Key.RIGHT_ALT, Key.HOME);
        List<String> inputs = List.of("x", ":", "^", "\\", "é", "space", "^A", "\"a:b\"", "up", "ctrl", "altgr");
        Random random = new Random(5);
        for (String text : List.of(
                "t:\n",
                "t:K2=a",
                "t:K2=a:\\\n\n",
                "t:\\\r\n\t:K2=a:\\\r\n\t:l1#62:\r\n",
                "t:tc=u:\nu:K2=a:l1#62:\n",
                "t:\\\n:K2=a\\\n\t:K3=\\::\n",
                "t:K2=^:K3=b:K2=c:\n",
                "t:\\\n\t:tc=u:\nu:de:K3=a:\n",
                "t|long name:p1#2:K2=a::\n",
                "t:K2=a:\\\nK3=b:\\\n  :\n",
                "t:K2=\\\\:K3=\\^:\n",
                "t:K2=a:K3=^:\n",
                "t:K2=a:K3=\\::\n")) {
            for (int round = 0; round < 8; round++) {
                Keymap keymap = read("t.keycap", text);
                for (int step = 0; step < 6; step++) {
                    Key key = keys.get(random.nextInt(keys.size()));
                    Column column = keymap.columns().get(random.nextInt(4));
                    Binding binding = keymap.parse(inputs.get(random.nextInt(inputs.size())));
                    Keymap edited = keymap.with(key, column, binding);
                    String story = keymap.text() + key + column + binding + "\n" + edited.text();
                    assertEquals(binding, edited.binding(key, column), story);
                    int number = KeyNumbering.PCVT.number(key).orElseThrow();
                    assertEquals(
                            keymap.pcvtTable().without(number),
                            edited.pcvtTable().without(number),
                            story);
                    keymap = edited;
                }
            }
        }
    }
}
