package org.scanline.screenmap.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.formats.CodePage;
import org.scanline.screenmap.ScreenMap;
import org.scanline.ui.Spot;
import org.scanline.ui.live.LiveConsole;
import org.scanline.ui.testing.CleanWorkbench;
import org.scanline.ui.testing.Dialogs;
import org.scanline.ui.testing.Keys;
import org.scanline.ui.testing.Mouse;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Wait;
import org.scanline.ui.testing.Widgets;

@ExtendWith(CleanWorkbench.class)
class ScreenMapEditorTest {
    private static final int LATIN_E_ACUTE = 0xE9;
    private static final int CP437_E_ACUTE = 0x82;

    @TempDir
    Path folder;

    private final LiveConsole live = LiveConsole.get();
    private ScreenMapEditor editor;

    @Test
    void aTypedCharacterSelectsItsGlyphInThePreviewAndInTheFile() throws IOException {
        Path file = openIdentity("a.scm");
        editor.goTo(new Spot.Slot(LATIN_E_ACUTE));
        assertEquals("is at 0x82", table().getSelection()[0].getText(3));
        enterTarget("é");
        awaitGlyph(LATIN_E_ACUTE, CP437_E_ACUTE);
        Parts.run("org.eclipse.ui.file.save");
        assertEquals((byte) CP437_E_ACUTE, Files.readAllBytes(file)[LATIN_E_ACUTE]);
        Parts.run("org.eclipse.ui.edit.undo");
        awaitGlyph(LATIN_E_ACUTE, LATIN_E_ACUTE);
    }

    @Test
    void aGlyphIsPickedByKeyboardAndOneThatIsMissingIsRefused() throws IOException {
        openIdentity("a.scm");
        editor.goTo(new Spot.Slot('A'));
        enterTarget("Ж");
        assertTrue(Widgets.shows(Parts.shell(), "no slot or character"));
        assertFalse(editor.isDirty());
        Control picker = Widgets.named("Glyphs of the font:");
        Keys.press(picker, SWT.ARROW_RIGHT);
        Keys.press(picker, SWT.CR);
        assertEquals('B', map().glyph('A'));
    }

    @Test
    void theChosenCodePagesGovernTheGapsTheGeneratedMapAndThePreview() throws IOException {
        openIdentity("a.scm");
        Mouse.choose(Widgets.named(Parts.shell(), Combo.class, "Text"), "koi8-r");
        Mouse.choose(Widgets.named(Parts.shell(), Combo.class, "Font"), "cp866");
        Mouse.click(Widgets.withText(Parts.shell(), Button.class, "Only characters without a glyph (8)"));
        assertEquals(8, table().getItemCount());
        Mouse.click(Widgets.withText(Parts.shell(), Button.class, "Generate the Map"));
        awaitGlyph(0xC1, 0xA0);
        assertEquals(CodePage.named("koi8-r"), live.console().codePage());
    }

    @Test
    void aLinuxMapKeepsItsCommentsAndShowsOnTheLinuxConsole() throws IOException {
        Path file = Files.writeString(folder.resolve("a.acm"), "# mine\n0xe9 U+00e9\n0xea U+00ea\n");
        open(file);
        editor.goTo(new Spot.Slot(LATIN_E_ACUTE));
        enterTarget("U+00C7");
        awaitGlyph(LATIN_E_ACUTE, 0x80);
        live.console().resetCharacterSets(1);
        awaitGlyph(LATIN_E_ACUTE, 0x80);
        assertEquals("linux", live.console().setup().configuration().driver());
        Parts.run("org.eclipse.ui.file.save");
        assertEquals(
                "# mine\n0xe9 u+00c7\n0xea u+00ea\n", Files.readString(file).toLowerCase(Locale.ROOT));
    }

    @Test
    void theWizardListsTheGapsAndOpensTheMap() {
        Dialogs.answer(
                "New Screen Map",
                () -> Parts.run("org.eclipse.ui.newWizard", Map.of("newWizardId", "org.scanline.screenmap.ui.wizard")),
                dialog -> {
                    assertTrue(Widgets.shows(dialog, "copyright sign"));
                    Widgets.named(dialog, Text.class, "Folder").setText(folder.toString());
                    Dialogs.click(dialog, "Finish");
                });
        open(folder.resolve("iso-8859-1_to_cp437.scm"));
        assertEquals(CP437_E_ACUTE, map().glyph(LATIN_E_ACUTE));
    }

    private Path openIdentity(String name) throws IOException {
        byte[] slots = new byte[ScreenMap.SIZE];
        IntStream.range(0, slots.length).forEach(code -> slots[code] = (byte) code);
        Path file = Files.write(folder.resolve(name), slots);
        open(file);
        return file;
    }

    private void open(Path file) {
        editor = (ScreenMapEditor) Parts.open(file);
        Wait.until("the file is read", () -> editor.document().isPresent());
    }

    private ScreenMap map() {
        return editor.document().orElseThrow().value();
    }

    private static Table table() {
        return Widgets.named(Parts.shell(), Table.class, "Bytes");
    }

    private static void enterTarget(String typed) {
        Text field = Widgets.named(Parts.shell(), Text.class, "Selects");
        field.setText(typed);
        field.notifyListeners(SWT.DefaultSelection, new Event());
    }

    /** On the second screen, where no shell writes. */
    private void awaitGlyph(int code, int slot) {
        Wait.until("byte %02X shows glyph %02X".formatted(code, slot), () -> {
            live.console().write(1, new byte[] {'\r', (byte) code});
            return live.console().snapshot(1).slot(0, 0) == slot;
        });
    }
}
