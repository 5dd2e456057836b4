package org.scanline.keymap.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.KeyString;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.Typing;
import org.scanline.keymap.table.ComposeRule;
import org.scanline.ui.testing.Mouse;

class TablesTest extends KeymapFixture {
    @ParameterizedTest
    @CsvSource({"SYSCONS, dacu", "LINUX, dead_acute"})
    void aDeadKeyGetsAndLosesARule(KeymapSystem system, String acute) throws IOException {
        open(BuiltInLayout.GERMAN, system);
        showPage("Dead Keys");

        Mouse.choose(named(Combo.class, "Dead key"), acute);
        named(Text.class, "Then").setText("x");
        enter("Gives", "multiply");
        assertEquals("×", named(Table.class, "Dead Keys").getSelection()[0].getText(2));
        assertEquals(
                1,
                new Typing(keymap())
                        .waysToType('×').stream()
                                .filter(way -> way.get(0).key() == Key.EQUALS)
                                .count());

        click("Remove");
        assertTrue(rowsOf("Dead Keys").stream()
                .noneMatch(row -> row.get(0).startsWith(acute) && row.get(1).equals("x")));
    }

    @Test
    void aNewDeadKeyGetsTheUsualLetters() throws IOException {
        open(BuiltInLayout.US, KeymapSystem.SYSCONS);
        showPage("Dead Keys");

        Mouse.choose(named(Combo.class, "Dead key"), "dtil");
        click("Add Usual Letters");

        assertTrue(
                rowsOf("Dead Keys").stream().anyMatch(row -> row.subList(1, 3).equals(List.of("n", "ñ"))));
    }

    @Test
    void aComposeRuleIsAddedAndRemoved() throws IOException {
        open(BuiltInLayout.US, KeymapSystem.LINUX);
        showPage("Compose");
        ComposeRule rule = new ComposeRule('=', 'e', '€');

        named(Text.class, "First").setText("=");
        named(Text.class, "Then").setText("e");
        enter("Gives", "€");
        assertTrue(keymap().composeRules().contains(rule));

        click("Remove");
        assertFalse(keymap().composeRules().contains(rule));
    }

    @Test
    void aStringIsEditedAtItsKeyAndInItsTable() throws IOException {
        open(BuiltInLayout.US, KeymapSystem.LINUX);
        click(Key.F1);
        enter("Sends", "ls\\n");

        showPage("Strings");
        assertEquals(List.of("F1", "ls\\n", "F1"), rowsOf("Strings").get(0));
        selectRow("Strings", 0);
        enter("Sends", "\\q");
        awaitText("unknown escape");
        enter("Sends", "\"\\E\\001");

        assertEquals(new KeyString("F1", "\"\033\001"), keymap().strings().get(0));
    }

    @Test
    void onlyTheTablesOfTheSystemAreOffered() throws IOException {
        open(BuiltInLayout.US, KeymapSystem.PCVT);

        assertEquals(List.of("Keys", "Typing Test", "Source"), pageTitles());
    }
}
