package org.scanline.keymap.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.KeymapSystem;
import org.scanline.ui.testing.Keys;

class TypingPageTest extends KeymapFixture {
    @Test
    void aPressIsListedWithItsScanCodeModifiersColumnAndBytes() throws IOException {
        open(BuiltInLayout.GERMAN, KeymapSystem.SYSCONS);
        showPage("Typing Test");

        Keys.press(board(), SWT.SHIFT | ';');

        assertEquals(
                List.of("Semicolon", "27", "Shift", "Shift", "D6", "Ö"),
                rowsOf("Presses").get(0));
    }

    @ParameterizedTest
    @EnumSource(KeymapSystem.class)
    void theDrawnKeysTypeAndAClickedModifierLastsForOneKey(KeymapSystem system) throws IOException {
        open(BuiltInLayout.GERMAN, system);
        showPage("Typing Test");

        click(Key.LEFT_SHIFT);
        assertEquals(List.of("Z"), legends(Key.Y));
        List.of(Key.Y, Key.APOSTROPHE, Key.RIGHT_ALT, Key.Q, Key.Q).forEach(this::click);

        assertEquals("Zä@q", named(Text.class, "Typed").getText());
    }

    @Test
    void theTestFollowsEditsAndComposesDeadKeys() throws IOException {
        open(BuiltInLayout.GERMAN, KeymapSystem.SYSCONS);
        enter("Binding", "e");
        showPage("Typing Test");

        Keys.type(board(), "=a");
        assertEquals("é", named(Text.class, "Typed").getText());

        click("Clear");
        assertEquals(List.of(), rowsOf("Presses"));
    }
}
