package org.scanline.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.scanline.ui.internal.StateFiles;
import org.scanline.ui.testing.Dialogs;
import org.scanline.ui.testing.Mouse;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Wait;
import org.scanline.ui.testing.Widgets;

class NothingLostTest extends NumbersFixture {
    @Test
    void saveAsListsTheLossesAndThenShowsWhatTheFileHolds() throws IOException {
        open("a.numbers", "numbers\n1\n2\n3\n");
        Dialogs.answer("Save As", editor::doSaveAs, dialog -> {
            Mouse.choose(Widgets.named(dialog, Combo.class, "Format"), "pair");
            Wait.until("the losses show", () -> Widgets.shows(dialog, "after the first 2"));
            Dialogs.click(dialog, "Save");
        });
        assertEquals("pair\n1\n2\n", Files.readString(folder.resolve("a.pair")));
        assertEquals("a.pair", editor.getTitle());
        assertEquals(List.of(1, 2), document.value());
        assertFalse(editor.isDirty());
    }

    @Test
    void aSaveThatWouldDropSomethingAsksFirst() throws IOException {
        open("a.pair", "pair\n1\n");
        set(1, 2, 3);
        saveAndCancel("after the first 2");
        assertEquals("pair\n1\n", Files.readString(file));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReadOnlyFileOffersSaveAs() throws IOException {
        open("a.numbers", "numbers\n1\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
        set(2);
        saveAndCancel("is read-only");
    }

    @Test
    void aFileChangedOnDiskIsReloaded() throws IOException {
        open("a.numbers", "numbers\n1\n");
        Files.writeString(file, "numbers\n20\n");
        awaitValue(20);
        assertFalse(editor.isDirty());
    }

    @Test
    void withEditsAChangeOnDiskIsAskedAbout() throws IOException {
        open("a.numbers", "numbers\n1\n");
        set(2);
        Files.writeString(file, "numbers\n30\n");
        Button reload = Widgets.withText(Parts.shell(), Button.class, "Reload");
        saveAndCancel("has changed on disk");
        Mouse.click(reload);
        awaitValue(30);
        Parts.run(UNDO);
        assertEquals(List.of(2), document.value());
    }

    @Test
    void aFileDeletedOnDiskCanBeSavedAgain() throws IOException {
        open("a.numbers", "numbers\n1\n");
        Files.delete(file);
        Wait.until("the editor is dirty", editor::isDirty);
        Parts.run(SAVE);
        assertEquals("numbers\n1\n", Files.readString(file));
    }

    @Test
    void theEditorFollowsARenamedFileWithItsEdits() throws CoreException {
        IFile resource = Parts.projectFile("a.numbers", "numbers\n1\n".getBytes(StandardCharsets.UTF_8));
        open(resource.getLocation().toPath());
        set(2);
        resource.move(resource.getParent().getFullPath().append("b.numbers"), true, null);
        Wait.until("the title follows", () -> editor.getTitle().equals("b.numbers"));
        assertTrue(editor.isDirty());
        assertEquals(file.resolveSibling("b.numbers"), document.path());
    }

    @Test
    void editsComeBackAfterACrashEvenIfTheFormatCannotHoldThem() throws IOException {
        open("a.pair", "pair\n1\n");
        set(1, 2, 3);
        Wait.until("a copy is kept", () -> StateFiles.UNSAVED.files().contains(file));
        Map<String, String> leftByCrash = StateFiles.UNSAVED.get(file);
        Parts.page().closeAllEditors(false);
        assertEquals(Map.of(), StateFiles.UNSAVED.get(file));

        StateFiles.UNSAVED.put(file, leftByCrash);
        open(file);
        Mouse.click(Widgets.withText(Parts.shell(), Button.class, "Restore Edits"));
        awaitValue(1, 2, 3);
        assertTrue(editor.isDirty());
    }

    private void saveAndCancel(String reason) {
        Dialogs.answer("Save " + file.getFileName(), () -> editor.doSave(null), dialog -> {
            assertTrue(Widgets.shows(dialog, reason));
            Widgets.withText(dialog, Button.class, "Save As...");
            Dialogs.click(dialog, "Cancel");
        });
        assertTrue(editor.isDirty());
    }
}
