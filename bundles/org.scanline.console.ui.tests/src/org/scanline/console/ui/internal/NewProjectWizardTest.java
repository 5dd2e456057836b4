package org.scanline.console.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.Checker;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.ui.Document;
import org.scanline.ui.DocumentEditor;
import org.scanline.ui.Documents;
import org.scanline.ui.testing.CleanWorkbench;
import org.scanline.ui.testing.Dialogs;
import org.scanline.ui.testing.Mouse;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Wait;
import org.scanline.ui.testing.Widgets;

@ExtendWith(CleanWorkbench.class)
class NewProjectWizardTest {
    @TempDir
    Path folder;

    @Test
    void theProjectOpensAtItsConfiguration() throws Exception {
        Configuration made = create(dialog -> {
            Widgets.find(dialog, Text.class, field -> field.getText().equals("my-console"))
                    .setText("server room");
            Mouse.choose(Widgets.named(dialog, Combo.class, "Target system"), "DragonFly BSD");
            Mouse.choose(Widgets.named(dialog, Combo.class, "Keymap"), "German");
        });
        assertEquals("server room.console", Parts.page().getActiveEditor().getTitle());
        assertEquals(TargetSystem.DRAGONFLY, TargetSystem.of(made));
        assertEquals("de.iso-8859-15.kbd", made.get(Setting.KEYMAP));
        assertEquals(List.of(), Checker.DEFAULT.check(made));
    }

    @Test
    void anOpenFontWithoutAConsoleIsCopiedInWithItsUnsavedEdits() throws Exception {
        BitmapFont font = BuiltInFonts.cp437(14).withTable();
        BitmapFont edited = font.withBitmap('A', font.glyph('B').bitmap());
        Path file =
                Files.write(folder.resolve("mine.psf"), FontFormats.PSF.write(font, Options.NONE, new Report("font")));
        documentOf(Parts.open(file)).as(BitmapFont.class).orElseThrow().edit("Draw", old -> edited);

        Configuration made = create(dialog -> assertEquals(
                "A copy of mine.psf", Widgets.named(dialog, Combo.class, "Font").getText()));
        assertEquals(List.of("mine.psf"), made.list(Setting.FONT));
        assertEquals(edited.glyphs(), Setup.load(made).fonts().get(0).glyphs());
        assertTrue(Documents.at(file).orElseThrow().isDirty());
    }

    @Test
    void anUneditedOriginalIsClosed() throws Exception {
        Path file = Files.write(folder.resolve("mine.fnt"), new byte[4096]);
        documentOf(Parts.open(file));

        assertEquals(List.of("mine.fnt"), create(dialog -> {}).list(Setting.FONT));
        assertTrue(Documents.at(file).isEmpty());
    }

    @Test
    void noFileInTheFolderIsReplaced() throws Exception {
        Path mine = Files.writeString(folder.resolve("us.map"), "mine");
        Dialogs.answer("New Console Project", NewProjectWizardTest::start, dialog -> {
            Dialogs.click(dialog, "Use default location");
            Widgets.all(dialog, Text.class).stream()
                    .filter(field -> field.getEditable() && field.getText().isEmpty())
                    .findFirst()
                    .orElseThrow()
                    .setText(folder.toString());
            Dialogs.click(dialog, "Finish");
            assertTrue(Widgets.shows(dialog, "us.map"));
        });
        assertEquals("mine", Files.readString(mine));
        assertEquals(0, ResourcesPlugin.getWorkspace().getRoot().getProjects().length);
    }

    private static Configuration create(Consumer<Shell> user) {
        Dialogs.answer(
                "New Console Project",
                NewProjectWizardTest::start,
                user.andThen(dialog -> Dialogs.click(dialog, "Finish")));
        return (Configuration) documentOf(Parts.page().getActiveEditor()).value();
    }

    private static void start() {
        Parts.run("org.eclipse.ui.newWizard", Map.of("newWizardId", "org.scanline.console.ui.newProject"));
    }

    private static Document<?> documentOf(IEditorPart part) {
        DocumentEditor<?> editor = (DocumentEditor<?>) part;
        Wait.until("the file is read", () -> editor.document().isPresent());
        return editor.document().orElseThrow();
    }
}
