package org.scanline.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.ui.testing.CleanWorkbench;
import org.scanline.ui.testing.Dialogs;
import org.scanline.ui.testing.Keys;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Widgets;

@ExtendWith(CleanWorkbench.class)
class EditorsTest {
    @TempDir
    Path folder;

    @Test
    void aFileOfAnUnknownKindIsEditedAsText() throws IOException {
        Path file = Files.writeString(folder.resolve("my notes.unknown"), "old");

        Editors.open(file);
        StyledText text = Widgets.withText(Parts.shell(), StyledText.class, "old");
        Keys.type(text, "not ");
        Keys.press(text, SWT.MOD1 | 's');

        assertEquals("not old", Files.readString(file));
    }

    @Test
    void aMissingFileIsReportedAndTheOthersStillOpen() throws IOException {
        List<Path> files = List.of(folder.resolve("missing.psf"), Files.writeString(folder.resolve("there.txt"), "x"));

        Dialogs.answer("Open File", () -> files.forEach(Editors::open), dialog -> {
            assertTrue(Widgets.shows(dialog, "does not exist"));
            Dialogs.click(dialog, "OK");
        });

        assertEquals("there.txt", Parts.page().getActiveEditor().getTitle());
    }
}
