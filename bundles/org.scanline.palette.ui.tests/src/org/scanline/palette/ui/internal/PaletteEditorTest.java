package org.scanline.palette.ui.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.formats.FormatException;
import org.scanline.palette.BuiltInPalettes;
import org.scanline.palette.ColourBlindness;
import org.scanline.palette.Palette;
import org.scanline.palette.PaletteFormats;
import org.scanline.palette.TextColour;
import org.scanline.ui.Documents;
import org.scanline.ui.testing.CleanWorkbench;
import org.scanline.ui.testing.Dialogs;
import org.scanline.ui.testing.Keys;
import org.scanline.ui.testing.Mouse;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Wait;
import org.scanline.ui.testing.Widgets;

@ExtendWith(CleanWorkbench.class)
class PaletteEditorTest {
    @TempDir
    Path folder;

    @Test
    void draggingAColourChangesThePreviewsPixelsAndIsOneStep() {
        Desk desk = Desk.editing(
                Desk.file(folder.resolve("a.vtrgb"), "setvtrgb", Palette.VGA.with(TextColour.BLACK, 0x001234)));
        Desk.awaitInPreview(0x001234);
        assertFalse(Desk.previewShows(0xFF1234));
        desk.select(TextColour.BLACK);
        Control red = desk.named("Red slider");

        Mouse.drag(red, new Point(10, 8), new Point(red.getSize().x / 2, 8), new Point(red.getSize().x, 8));

        Desk.awaitInPreview(0xFF1234);
        Parts.run("org.eclipse.ui.edit.undo");
        assertEquals(0x001234, Desk.edited().colour(TextColour.BLACK));
        assertFalse(Parts.page().getActiveEditor().isDirty());
        Desk.awaitInPreview(0x001234);
    }

    @Test
    void eachNotationEditsTheChosenColourByKeyboard() {
        Desk desk = Desk.editing(Desk.file(folder.resolve("a.vtrgb"), "setvtrgb", Palette.VGA));
        Keys.press(desk.named("Text colours"), SWT.HOME);
        Keys.press(desk.named("Text colours"), SWT.ARROW_RIGHT);
        desk.awaitText("Red: ANSI 1, VGA 4");

        desk.type("Hex", "#102030");
        Keys.press(desk.named("Blue slider"), SWT.ARROW_RIGHT);
        assertEquals(0x102031, Desk.edited().colour(TextColour.RED));
        desk.pick("Notation", "RGB, 6-bit");
        desk.type("Green level", "42");
        assertEquals(0x10AA30, Desk.edited().colour(TextColour.RED));
        desk.pick("Notation", "OKLCH");
        Keys.press(desk.named("Lightness slider"), SWT.END);
        assertEquals(0xFFFFFF, Desk.edited().colour(TextColour.RED));
    }

    @Test
    void savingChangesOnlyTheColourInALargerFileAndVtsPercentsAreShown() throws IOException {
        String before = "zfs_load=\"YES\"\nkern.vt.color.7.rgb=\"#aaaaaa\" # text\n";
        Path file = Files.writeString(folder.resolve("loader.conf"), before);
        Desk desk = Desk.editing(file);
        desk.awaitText("#a8a8a8 on");

        desk.type("Hex", "#bbccdd");
        Parts.run("org.eclipse.ui.file.save");

        Wait.until("it is saved", () -> !Parts.page().getActiveEditor().isDirty());
        assertEquals(before.replace("aaaaaa", "bbccdd"), Files.readString(file));
    }

    @Test
    void aThemesOwnColoursAreOfferedForEntries0And7() {
        Desk desk = Desk.editing(Desk.file(
                folder.resolve("a.xresources"),
                "xresources",
                Palette.VGA.withBackground(0xFDF6E3).withForeground(0x203040)));

        Mouse.click(Widgets.withText(desk.root(), Button.class, "Move Them to 0 and 7"));

        assertEquals(
                List.of(0xFDF6E3, 0x203040),
                List.of(Desk.edited().entry(0), Desk.edited().entry(7)));
        assertFalse(Widgets.shows(desk.root(), "This theme has"));
    }

    @Test
    void theGuessedOrderCanBeChanged() {
        Desk.editing(Desk.file(folder.resolve("a.pal"), "jasc", Palette.VGA));
        Combo order = Widgets.named(Parts.shell(), Combo.class, "Colour order");

        Mouse.choose(order, order.getItem(1 - order.getSelectionIndex()));

        Wait.until("red and blue change places", () -> Desk.edited().colour(TextColour.RED) == 0x0000AA);
    }

    @Test
    void theContrastGridTellsEachPair() {
        Desk desk = Desk.editing(Desk.file(folder.resolve("a.vtrgb"), "setvtrgb", Palette.VGA));
        desk.awaitText("Light grey on black: 9.0 to 1, meets WCAG AA");

        desk.select(TextColour.BLUE);
        desk.awaitText("Blue on black: 1.5 to 1, unreadable");
        Keys.press(desk.named("Contrast, "), SWT.ARROW_DOWN);

        desk.awaitText("Blue on red");
    }

    @Test
    void anotherOpenThemeIsTakenWithItsOwnBackground() {
        Palette theme = Palette.VGA.with(TextColour.RED, 0xBF616A);
        Desk.editing(Desk.file(folder.resolve("north.xresources"), "xresources", theme.withBackground(0x2E3440)));
        Desk desk = Desk.editing(Desk.file(folder.resolve("a.vtrgb"), "setvtrgb", Palette.VGA));

        Desk.choose(desk.root(), "Presets", "north.xresources");

        assertArrayEquals(
                theme.with(TextColour.BLACK, 0x2E3440).entries(), Desk.edited().entries());
    }

    @Test
    void aThemeFileIsTakenUnlessItIsNoPalette() throws IOException {
        Desk.editing(Desk.file(folder.resolve("a.vtrgb"), "setvtrgb", Palette.VGA));
        Presets presets = new Presets(new FilePalette(
                Documents.active().orElseThrow().as(Palette.class).orElseThrow()));
        Path notes = Files.writeString(folder.resolve("notes.txt"), "no colours here\n");

        Dialogs.answer(
                "Colours from a Theme File",
                () -> presets.useFile(notes),
                dialog -> assertTrue(Widgets.shows(dialog, "notes.txt")));
        assertFalse(Parts.page().getActiveEditor().isDirty());

        presets.useFile(Desk.file(folder.resolve("b.vtrgb"), "setvtrgb", Palette.VGA.with(TextColour.RED, 0xBF616A)));
        assertEquals(0xBF616A, Desk.edited().colour(TextColour.RED));
    }

    @Test
    void presetsAndEgaColoursCanBeTaken() {
        Desk desk = Desk.editing(Desk.file(folder.resolve("a.vtrgb"), "setvtrgb", Palette.VGA));

        Desk.choose(desk.root(), "Presets", "Amber phosphor");
        assertEquals(BuiltInPalettes.AMBER_PHOSPHOR.entry(7), Desk.edited().entry(7));
        desk.showPage("EGA");
        Keys.press(desk.named("Fixed colours"), SWT.ARROW_RIGHT);
        Keys.press(desk.named("Fixed colours"), SWT.CR);

        assertEquals(0x0000AA, Desk.edited().entry(7));
    }

    @Test
    void colourBlindnessIsSimulatedInThePreviewAndChangesNoFile() {
        Desk desk = Desk.editing(
                Desk.file(folder.resolve("a.vtrgb"), "setvtrgb", Palette.VGA.with(TextColour.BLACK, 0xC01020)));

        Desk.choose(desk.root(), "Vision", ColourBlindness.PROTANOPIA.label());
        try {
            Desk.awaitInPreview(ColourBlindness.PROTANOPIA.seen(0xC01020));
        } finally {
            Desk.choose(desk.root(), "Protanopia", "Normal");
        }

        Desk.awaitInPreview(0xC01020);
        assertFalse(Parts.page().getActiveEditor().isDirty());
    }

    @Test
    void theWizardMakesAFileFromABuiltInPalette() throws FormatException {
        Dialogs.answer(
                "New Palette",
                () -> Parts.run("org.eclipse.ui.newWizard", Map.of("newWizardId", "org.scanline.palette.ui.wizard")),
                dialog -> {
                    Mouse.choose(Widgets.named(dialog, Combo.class, "Colours"), "Green phosphor");
                    Mouse.choose(Widgets.named(dialog, Combo.class, "Format"), "GIMP palette");
                    Widgets.named(dialog, Text.class, "Folder").setText(folder.toString());
                    Dialogs.click(dialog, "Finish");
                });

        assertEquals(
                BuiltInPalettes.GREEN_PHOSPHOR.entry(4),
                PaletteFormats.ALL.read(folder.resolve("colours.gpl")).value().entry(4));
        assertTrue(Parts.page().getActiveEditor() instanceof PaletteEditor);
    }
}
