package org.scanline.keymap.syscons;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.scanline.formats.CodePage;
import org.scanline.keymap.ConsoleAction;
import org.scanline.keymap.Keystroke;
import org.scanline.keymap.Modifier;
import org.scanline.keymap.table.SysconsAction;
import org.scanline.keymap.table.SysconsEntry;
import org.scanline.keymap.table.SysconsRow;
import org.scanline.keymap.table.SysconsTable;

class SysconsTranslatorTest {
    private static final int SPARE = 85;

    private final List<ConsoleAction.Kind> actions = new ArrayList<>();
    private SysconsTranslator translator = new SysconsTranslator(SysconsTable.US);

    /** The US map with one more key, and a Cyrillic letter on A in the second group. */
    private void withSpareKey(SysconsEntry entry, Optional<CodePage> page) {
        Map<Integer, SysconsRow> rows = new HashMap<>(SysconsTable.US.rows());
        rows.put(SPARE, SysconsRow.filled(entry));
        rows.put(SPARE + 128, SysconsRow.filled(entry));
        rows.put(30 + 128, SysconsRow.filled(SysconsEntry.character(0xC6)));
        translator = new SysconsTranslator(new SysconsTable(rows, SysconsTable.US.accents(), page));
    }

    private void withSpareKey(SysconsAction action, int value) {
        withSpareKey(new SysconsEntry(action, value), Optional.of(CodePage.LATIN_1));
    }

    private String type(String events) {
        StringBuilder sent = new StringBuilder();
        for (String event : events.split(" ")) {
            Keystroke stroke = translator.translate(Integer.parseInt(event.substring(1)), event.startsWith("+"));
            sent.append(new String(stroke.bytes(), StandardCharsets.ISO_8859_1));
            stroke.actions().forEach(action -> actions.add(action.kind()));
        }
        return sent.toString();
    }

    @Test
    void locksFlipTheShiftOfTheirOwnKeysAndIgnoreRepeats() {
        assertEquals("A1a", type("+58 +58 -58 +30 +2 +42 +30"));
        assertEquals("\033[H7", type("-42 +71 -71 +69 +71"));
    }

    @Test
    void aPressTellsItsModifiersAndColumn() {
        type("+58 -58 +29");
        Keystroke stroke = translator.translate(30, true);
        assertEquals(Set.of(Modifier.CTRL, Modifier.CAPS_LOCK), stroke.modifiers());
        assertEquals("Shift+Ctrl", stroke.column());
    }

    @Test
    void aKeyThatIsDownKeepsToItsFirstAction() {
        assertEquals("\033[M\033[Y", type("+59 +42 +59 -59 +59"));
    }

    @Test
    void undefinedRowsSendNul() {
        assertEquals("\0", type("+120"));
    }

    @Test
    void altAndKeypadTypeACode() {
        assertEquals("A", type("+56 +77 -77 +76 -76 -56"));
        assertEquals("", type("+56 +81 +82 +82 -56"));
        assertEquals("", type("+56 +77 +30 -56"));
        assertEquals(List.of(ConsoleAction.Kind.BELL, ConsoleAction.Kind.BELL), actions);
    }

    @Test
    void deadKeys() {
        withSpareKey(SysconsAction.ACCENT, 3);
        assertEquals("ñ~~", type("+85 -85 +49 +85 -85 +57 +85 -85 +85 -85"));
        assertEquals(List.of(), actions);
        assertEquals("x", type("+85 -85 +45 +85 -85 +59 +45"));
        assertEquals(List.of(ConsoleAction.Kind.BELL, ConsoleAction.Kind.BELL), actions);
    }

    @Test
    void metaSendsEscapeBeforeCharactersOnly() {
        withSpareKey(SysconsAction.META, 0);
        assertEquals("\033a\033[Ma", type("+85 +30 +59 -85 +30"));
    }

    @Test
    void aLoneTapLocksTheSecondGroup() {
        withSpareKey(SysconsAction.LSHIFTA, 0);
        assertEquals("AaÆa", type("+85 +30 -85 +30 +85 -85 +30 +85 -85 +30"));
    }

    @Test
    void theUnicodeVariantSendsUtf8() {
        withSpareKey(SysconsEntry.of(SysconsAction.ASHIFT), Optional.empty());
        assertEquals("\u00C3\u0086", type("+85 +30"));
    }
}
