package org.scanline.font.ui.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.scanline.font.FontFormats;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.ui.testing.Dialogs;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Widgets;

/** Saving, and the wizards that make files. */
class FilesTest extends FontFixture {
    @Test
    void savingOnePixelChangesOneByte() throws Exception {
        open("cp437-8x16.fnt", FontFormats.RAW, BuiltInFonts.cp437(16));
        byte[] expected = Files.readAllBytes(file);
        expected['A' * 16 + 1] ^= 0x20;
        drag(2, 1);
        press(grid, SWT.MOD1 | 's');
        assertFalse(editor.isDirty());
        assertArrayEquals(expected, Files.readAllBytes(file));
    }

    @Test
    void savingAsksBeforeItDropsAnything() throws Exception {
        openLetters();
        byte[] before = Files.readAllBytes(file);
        run("boldFace");
        drag(3, 3);
        Dialogs.answer("Save letters.bdf", () -> press(grid, SWT.MOD1 | 's'), dialog -> {
            assertTrue(Widgets.shows(dialog, "1 bold glyph"));
            Dialogs.click(dialog, "Cancel");
        });
        assertTrue(editor.isDirty());
        assertArrayEquals(before, Files.readAllBytes(file));
    }

    @Test
    void aFontThatIsCutShortGetsAnErrorPage() throws Exception {
        Parts.open(Files.write(folder.resolve("short.psf"), new byte[] {0x36, 0x04, 0, 16, 1, 2, 3}));
        awaitText(Parts.shell(), "cut short");
    }

    @Test
    void theWizardMakesAFontForEveryPurpose() {
        List<String> purposes = new ArrayList<>();
        newFont(dialog -> {
            purposes.addAll(
                    List.of(Widgets.named(dialog, Combo.class, "Made for").getItems()));
            Dialogs.click(dialog, "Cancel");
        });
        for (String purpose : purposes) {
            newFont(dialog -> {
                pick(dialog, "Made for", purpose);
                fill(dialog, "Folder", folder.toString());
                Dialogs.click(dialog, "Finish");
            });
            useActiveEditor();
            assertEquals(BuiltInFonts.cp437(font().height()).glyph('A').bitmap(), state().picture(), purpose);
        }
        assertEquals(purposes.size(), Parts.page().getEditorReferences().length);
    }

    @Test
    void fitMakesAConsoleFontAndListsWhatIsLeftOut() throws Exception {
        open("all.bdf", FontFormats.BDF, BuiltInFonts.unicode(16));
        Dialogs.answer("Fit to a Console", () -> run("fit"), dialog -> {
            fill(dialog, "First this text", "Ж中");
            awaitText(dialog, "U+4E2D");
            fill(dialog, "Folder", folder.toString());
            Dialogs.click(dialog, "Finish");
        });
        useActiveEditor();
        assertEquals(folder.resolve("all-256.psf"), file);
        assertEquals(List.of(256, 0x41), List.of(font().size(), font().slotOf('A')));
        assertEquals(0xC0, font().slotOf('─') & 0xE0);
        assertTrue(font().glyphFor('Ж').isPresent());
    }

    private static void newFont(Consumer<Shell> user) {
        Dialogs.answer(
                "New Font",
                () -> Parts.run(
                        IWorkbenchCommandConstants.FILE_NEW, Map.of("newWizardId", "org.scanline.font.ui.newFont")),
                user);
    }
}
