package org.scanline.keymap.linux;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.keymap.linux.Kmaps.expand;
import static org.scanline.keymap.linux.Kmaps.read;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanline.formats.FormatException;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Binding;
import org.scanline.keymap.Column;
import org.scanline.keymap.DeadKey;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.Recipes;
import org.scanline.keymap.RefusedEdit;
import org.scanline.keymap.table.ComposeRule;
import org.scanline.keymap.table.LinuxTable;
import org.scanline.keymap.table.Lock;

class KmapEditingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            keymaps 0-2; K one        exclam  at  # note | 0 | 2 | keymaps 0-2; K two        exclam  at  # note
            keymaps 0-2; K one exclam; keycode 31 = s | 2 | € | keymaps 0-2; K one exclam; altgr keycode  30 = U+20AC; keycode 31 = s
            keymaps 0-2; K a # note | 0 | 1 | keymaps 0-2; K one +A +a # note
            keymaps 0-2; K +a +A | 0 | b | keymaps 0-2; K +b +A
            keymaps 0-2; K eacute one | 1 | É | keymaps 0-2; K +eacute +U+00C9
            keymaps 0-1; K one two | 2 | at | keymaps 0-1; K one two; keymaps 2; altgr keycode  30 = at
            keymaps 0-1; charset "iso-8859-1"; K one eacute | 0 | € | keymaps 0-1; K U+20AC eacute
            K one two | 1 | dead_acute | K one dead_acute
            """)
    void aChangedBindingChangesLittle(String before, int column, String input, String after) throws FormatException {
        Keymap keymap = read(expand(before));
        Keymap changed = keymap.with(Key.A, new Column(column), keymap.parse(input));
        assertEquals(expand(after), changed.text());
    }

    @Test
    void aModifierStaysOneWord() throws FormatException {
        Keymap keymap = read("keymaps 0-2,4\r\nkeycode  58 = Caps_Lock\t# note\r\n");
        assertEquals(
                "keymaps 0-2,4\r\nkeycode  58 = Control\t# note\r\n",
                Recipes.capsAsCtrl(keymap).text());
    }

    @Test
    void aSwapInAFileWithoutColumnsLeavesOtherKeysAlone() throws FormatException {
        Keymap keymap = read(expand("keycode 1 = F1; K one two; keycode 31 = three four"));
        assertEquals(
                expand("keycode 1 = F1; K three four; keycode 31 = one two"),
                keymap.swap(Key.A, Key.S).text());
    }

    @Test
    void unicodeStaysOffIfAKeyDependsOnIt() throws FormatException {
        Keymap keymap = read(expand("charset \"iso-8859-1\"; K one euro"));
        RefusedEdit refusal =
                assertThrows(RefusedEdit.class, () -> keymap.with(Key.S, Column.PLAIN, keymap.parse("ж")));
        assertTrue(refusal.getMessage().contains("line 1"), refusal.getMessage());
    }

    @Test
    void capsLockActsOnlyWithinLatin1() throws FormatException {
        Keymap keymap = read(expand("keymaps 0-1; K a A; keycode 31 = U+0430 U+0410"));
        assertEquals(Lock.NONE, keymap.lock(Key.A, Column.PLAIN));
        assertTrue(keymap.withLock(Key.A, Column.PLAIN, Lock.CAPS).text().contains("keycode 30 = +a +A\n"));
        assertThrows(RefusedEdit.class, () -> keymap.withLock(Key.S, Column.PLAIN, Lock.CAPS));
        assertEquals(
                expand("keymaps 0-1; K a A"),
                read(expand("keymaps 0-1; K a"))
                        .withLock(Key.A, Column.PLAIN, Lock.NONE)
                        .text());
    }

    @Test
    void aStringIsTextWhateverItHolds() throws FormatException {
        String text = "\"\ninclude \"x\" \\ é\0331";
        Keymap changed =
                read("string F1 = \"old\" # note\n").withString("F1", text).withString("F100", "new");
        assertEquals(text, changed.strings().get(0).text());
        assertEquals("""
                string F1 = "\\"\\ninclude \\"x\\" \\\\ \\303\\251\\0331" # note
                string F100 = "new"
                """, changed.text());
        assertThrows(RefusedEdit.class, () -> changed.withString("Return", "x"));
    }

    @Test
    void theFirstRuleKeepsTheKernelsRules() throws FormatException {
        Keymap changed = read(expand("K dead_kcaron dead_acute")).withDeadKeyRule("dead_kcaron", 's', 'š');
        assertEquals(69, changed.composeRules().size());
        assertTrue(
                changed.deadKeys().contains(new DeadKey("dead_kcaron", 'c', List.of(new ComposeRule('c', 's', 'š')))));
        Keymap fewer = changed.withoutDeadKeyRule("dead_acute", 'e').withoutDeadKeyRule("dead_kcaron", 's');
        assertEquals(
                LinuxTable.US.composeRules().stream()
                        .filter(rule -> rule.result() != 'é')
                        .toList(),
                fewer.composeRules());
    }

    @Test
    void aRuleIsReplacedInPlace() throws FormatException {
        Keymap keymap = read("compose 'a' 'e' to 'æ' # note\n");
        assertEquals(
                "compose 'a' 'e' to U+00E4 # note\n",
                keymap.withComposeRule(new ComposeRule('a', 'e', 'ä')).text());
    }

    @Test
    void anyEditChangesJustWhatWasAskedFor() throws FormatException {
        Random random = new Random(7);
        List<String> statements = List.of(
                "K a",
                "K one",
                "K b B",
                "K",
                "K eacute VoidSymbol",
                "shift K F1",
                "alt K Meta_x",
                "plain K q",
                "alt_is_meta",
                "keycode 31 = s",
                "keycode 31 = Tab two");
        List<String> inputs = List.of("", "x", "X", "5", "ж", "é", "Meta_a", "Shift", "dead_grave");
        for (int round = 0; round < 300; round++) {
            String lines = random.ints(4, 0, statements.size())
                    .mapToObj(statements::get)
                    .collect(Collectors.joining(";"));
            Keymap keymap = read(expand((round % 4 == 0 ? "" : "keymaps 0-2,4,8-9;") + lines));
            Column column = keymap.columns().get(random.nextInt(keymap.columns().size()));
            Binding binding = keymap.parse(inputs.get(random.nextInt(inputs.size())));
            Keymap changed = keymap.with(Key.A, column, binding);
            Keymap swapped = assertDoesNotThrow(() -> keymap.swap(Key.A, Key.S), keymap.text());
            for (Column level : keymap.columns()) {
                assertEquals(
                        level.equals(column) ? binding : keymap.binding(Key.A, level),
                        changed.binding(Key.A, level),
                        lines);
                assertEquals(keymap.binding(Key.S, level), changed.binding(Key.S, level), lines);
                assertEquals(keymap.binding(Key.S, level), swapped.binding(Key.A, level), lines);
                assertEquals(keymap.lock(Key.A, level), swapped.lock(Key.S, level), lines);
            }
        }
    }
}
