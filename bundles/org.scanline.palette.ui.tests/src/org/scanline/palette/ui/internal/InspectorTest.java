package org.scanline.palette.ui.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.formats.FormatException;
import org.scanline.formats.Severity;
import org.scanline.palette.Palette;
import org.scanline.palette.PaletteFormats;
import org.scanline.palette.TextColour;
import org.scanline.ui.Documents;
import org.scanline.ui.Mark;
import org.scanline.ui.Spot;
import org.scanline.ui.live.LiveConsole;
import org.scanline.ui.testing.CleanWorkbench;
import org.scanline.ui.testing.Dialogs;
import org.scanline.ui.testing.Mouse;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Wait;
import org.scanline.ui.testing.Widgets;

@ExtendWith(CleanWorkbench.class)
class InspectorTest {
    private final LiveConsole live = LiveConsole.get();

    @TempDir
    Path folder;

    @AfterEach
    void endTrials() {
        Desk.closeInspector();
    }

    @Test
    void theWayFromAnAttributeToTheMonitorIsShown() throws IOException {
        Desk desk = inspect("driver = 'pcvt'");

        desk.select(TextColour.BROWN);

        desk.awaitText("Brown: ANSI 3, VGA 6");
        desk.awaitText(
                "Attribute 6 \u2192 attribute controller AR06 = 20 \u2192 DAC entry 20 = 42, 21, 0 \u2192 #aa5500");
    }

    @Test
    void aCellUnderThePointerIsExplained() throws IOException {
        Desk desk = inspect("driver = 'syscons'");
        char[] cells = new char[80 * 25];
        Arrays.fill(cells, (char) 0x1E84);
        Point size = Desk.preview().getSize();

        Mouse.move(Desk.preview(), new Point(size.x / 2, size.y / 2));
        Wait.until("the cell is explained", () -> {
            // The shell may still be starting, and clear the screen.
            live.console().showCells(0, cells);
            return Widgets.shows(desk.root(), "glyph 0x84, character \u00e4 U+00E4, attribute 0x1E");
        });

        desk.awaitText("Text: yellow \u2192 DAC 62 \u2192 #ffff55");
        live.pointAway();
    }

    @Test
    void whatSconSetsAppearsAndCanBeSaved() throws IOException, FormatException {
        Desk desk = inspect("driver = 'pcvt'");

        live.console().run(0, "scon -p lightgray,63,32,0");

        desk.awaitText("#ff8200");
        Dialogs.answer("New Palette", () -> Mouse.click(tool("Save...")), dialog -> {
            Widgets.named(dialog, Text.class, "Folder").setText(folder.toString());
            Dialogs.click(dialog, "Finish");
        });
        assertEquals(
                0xFF8200,
                PaletteFormats.ALL.read(folder.resolve("colours.vtrgb")).value().entry(7));
    }

    @Test
    void whatAProgramSetsAppearsAndCanBeDiscarded() throws IOException {
        Desk desk = inspect("driver = 'linux'\nadapter = 'framebuffer'");
        assertFalse(tool("Discard").isEnabled());

        live.console().write(0, "\033]P7123456".getBytes(US_ASCII));
        desk.awaitText("#123456");
        Mouse.click(tool("Discard"));

        desk.awaitText("#aaaaaa");
        assertEquals(0xAAAAAA, live.console().palette().entry(7));
    }

    @Test
    void aColourOnTrialCanBeUndoneAndPutIntoTheConsolesFile() throws IOException, FormatException {
        Path file = Desk.file(folder.resolve("own.vtrgb"), "setvtrgb", Palette.VGA);
        Desk desk = inspect("driver = 'linux'\nadapter = 'framebuffer'\npalette = 'own.vtrgb'");
        desk.select(TextColour.BLACK);

        desk.type("Hex", "#203040");
        Desk.awaitInPreview(0x203040);
        desk.named("Text colours").setFocus();
        Parts.run("org.eclipse.ui.edit.undo");
        Wait.until("black is back", () -> live.console().palette().entry(0) == 0);
        Parts.run("org.eclipse.ui.edit.redo");
        Dialogs.answer(
                "Save Colours", () -> Mouse.click(tool("Save...")), dialog -> Dialogs.click(dialog, "Into That File"));

        Wait.until(
                "it is saved",
                () -> Documents.at(file)
                        .filter(own -> !own.isDirty() && Desk.edited().entry(0) != 0)
                        .isPresent());
        assertEquals(0x203040, PaletteFormats.ALL.read(file).value().entry(0));
    }

    @Test
    void highlightingFadesTheOtherColours() throws IOException {
        Desk.file(folder.resolve("own.vtrgb"), "setvtrgb", Palette.VGA.with(TextColour.BLACK, 0x405060));
        inspect("driver = 'linux'\nadapter = 'framebuffer'\npalette = 'own.vtrgb'");
        Desk.awaitInPreview(0x405060);

        Mouse.click(tool("Highlight"));
        Wait.until("the background fades", () -> !Desk.previewShows(0x405060));
        Mouse.click(tool("Highlight"));

        Desk.awaitInPreview(0x405060);
    }

    @Test
    void aFindingThatComesLaterThanTheEditIsDrawnAtOnce() {
        Desk.editing(Desk.file(folder.resolve("a.vtrgb"), "setvtrgb", Palette.VGA));
        int[] news = {0};
        ConsolePalette model = new ConsolePalette(() -> news[0]++);
        Mark mark = new Mark(Severity.WARNING, "too dark", List.of(new Spot.Slot(8)), List.of());

        Documents.active().orElseThrow().setMarks(List.of(mark));

        assertEquals(1, news[0]);
        assertEquals(Optional.of(mark), model.mark(8));
        model.dispose();
    }

    @Test
    void fixedColoursCannotBeEdited() throws IOException {
        Desk desk = inspect("adapter = 'cga'");

        desk.awaitText("This adapter's colours are fixed");
        assertFalse(desk.named("Hex").isEnabled());
    }

    private Desk inspect(String settings) throws IOException {
        Path file = Files.writeString(folder.resolve("a.console"), settings);
        Parts.open(file);
        Wait.until("the console is shown", () -> live.subject().equals(Optional.of(file)));
        return Desk.inspecting();
    }

    private static ToolItem tool(String text) {
        return Widgets.withText(Parts.shell(), ToolItem.class, text);
    }
}
