package org.scanline.keymap.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.Column;
import org.scanline.keymap.KeymapSystem;
import org.scanline.ui.testing.Dialogs;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Wait;
import org.scanline.ui.testing.Widgets;

class SourceTest extends KeymapFixture {
    private static final String ROW = "030 'a' 'A' soh soh 'a' 'A' soh soh C  # kept\n";

    @Test
    void theTextAndTheDrawingShareOneHistory() throws IOException {
        open("a.kbd", ROW);

        enter("Binding", "b");
        showPage("Source");
        assertEquals(ROW.replaceFirst("'a'", "'b'"), source().getText());
        source().replaceTextRange(ROW.indexOf('A'), 1, "X");
        showPage("Keys");
        Wait.until("the drawing follows", () -> legends(Key.A).get(1).equals("X"));

        Parts.run(UNDO);
        assertEquals(List.of("b", "A"), legends(Key.A).subList(0, 2));
        Parts.run(UNDO);
        assertFalse(editor.isDirty());
    }

    @Test
    void textWithAnErrorIsNotDroppedByAnEditOfAKey() throws IOException {
        open("a.kbd", ROW);
        showPage("Source");
        source().replaceTextRange(ROW.indexOf("soh"), 3, "sohh");
        Wait.until("the error shows", () -> Widgets.shows(Parts.shell(), "'sohh'"));

        showPage("Keys");
        enter("Binding", "b");

        awaitText("the source has an error");
        showPage("Source");
        assertTrue(source().getText().contains("sohh"));
    }

    @Test
    void whatTheRealLoaderRefusesIsRepairedInOneStep() throws IOException {
        open("a.kbd", "030 'a' 'A' soh soh 'a' 'A' soh soh C\r\n");

        click("Repair");

        assertEquals("030 'a' 'A' soh soh 'a' 'A' soh soh C\n", keymap().text());
    }

    @Test
    void anIncludedBindingIsTracedToItsLineAndOverriddenInTheOwnFile() throws IOException {
        String letters = "# letters\nkeycode 30 = q\n";
        Path included = Files.writeString(folder.resolve("letters.inc"), letters);
        open("own.kmap", "keymaps 0-1\ninclude \"letters.inc\"\n");
        awaitText("letters.inc, line 2");
        showPage("Source");
        assertTrue(Widgets.shows(named(Tree.class, "Includes"), "2: A"));

        showPage("Keys");
        enter("Binding", "x");
        awaitText("<a>line 3");
        Parts.run(SAVE);

        assertEquals(letters, Files.readString(included));
        assertEquals("x", label(Key.A, Column.PLAIN));
    }

    @Test
    void theLinkLeadsToTheBinding() throws IOException {
        open("a.kbd", "# first\n" + ROW);

        Widgets.find(root(), Link.class, link -> link.getText().contains("line 2"))
                .notifyListeners(SWT.Selection, new Event());

        assertEquals(1, source().getLineAtOffset(source().getCaretOffset()));
    }

    @Test
    void saveAsConvertsAndThePagesFollowTheNewFormat() throws IOException {
        open(BuiltInLayout.GERMAN, KeymapSystem.SYSCONS);
        showPage("Source");

        Dialogs.answer("Save As", editor::doSaveAs, dialog -> {
            Widgets.named(dialog, Text.class, "File")
                    .setText(folder.resolve("de.bmap").toString());
            Wait.until("Save is enabled", Widgets.withText(dialog, Button.class, "Save")::isEnabled);
            Dialogs.click(dialog, "Save");
        });

        Wait.until("the keymap is one of Linux", () -> keymap().system() == KeymapSystem.LINUX);
        assertEquals(List.of("Keys", "Dead Keys", "Compose", "Strings", "Typing Test"), pageTitles());
        enter("Binding", "b");
        Parts.run(SAVE);
        assertFalse(editor.isDirty());
    }

    private StyledText source() {
        return named(StyledText.class, "Source");
    }
}
