package org.scanline.terminal.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.scanline.console.Size;
import org.scanline.ui.testing.Keys;
import org.scanline.ui.testing.Mouse;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Wait;
import org.scanline.ui.testing.Widgets;

class ControlViewTest extends PreviewFixture {
    private Text field;

    @BeforeEach
    void openControl() {
        Parts.showView("org.scanline.terminal.ui.control");
        field = Widgets.named(Parts.shell(), Text.class, "Command");
        field.setText("");
    }

    @Test
    void aToolChangesTheConsoleAndTheChooserFollows() {
        enter("vidcontrol 80x50");
        Widgets.withText(Parts.shell(), Combo.class, "80x50");
        assertEquals(new Size(80, 50), live.console().size(0));
    }

    @Test
    void theToolsAreThoseOfTheDriver() {
        enter("scon -l");
        awaitOutput("$ scon -l");
        useDriver("pcvt");
        awaitOutput("Tools of pcvt: scon");
        Mouse.click(Widgets.withText(field.getParent(), Button.class, "Help"));
        awaitOutput("keypad mouse emulator");
    }

    @Test
    void tabCompletesAndUpRecalls() {
        Keys.type(field, "vidc");
        field.traverse(SWT.TRAVERSE_TAB_NEXT);
        Wait.until("the name is whole", () -> field.getText().equals("vidcontrol "));
        enter("show");
        Keys.type(field, "draft");
        Keys.press(field, SWT.ARROW_UP);
        assertEquals("vidcontrol show", field.getText());
        Keys.press(field, SWT.ARROW_DOWN);
        assertEquals("draft", field.getText());
    }

    private void enter(String line) {
        Keys.type(field, line);
        field.notifyListeners(SWT.DefaultSelection, new Event());
    }

    private static void awaitOutput(String part) {
        Control log = Widgets.named("Command output");
        Wait.until("the log has " + part, () -> Widgets.shows(log, part));
    }
}
