package org.scanline.check.ui.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.console.Configuration;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.ui.Document;
import org.scanline.ui.DocumentEditor;
import org.scanline.ui.Documents;
import org.scanline.ui.Editors;
import org.scanline.ui.Spot;
import org.scanline.ui.testing.CleanWorkbench;
import org.scanline.ui.testing.Dialogs;
import org.scanline.ui.testing.Keys;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Wait;
import org.scanline.ui.testing.Widgets;

@ExtendWith(CleanWorkbench.class)
class LiveChecksTest {
    private static final BitmapFont CLEAN = BuiltInFonts.cp437(16);
    private static final BitmapFont INKED =
            CLEAN.withBitmap(' ', CLEAN.glyph('A').bitmap());
    private static final String INK = "[ink-in-blank]";
    private static final String QUICK_FIX = "org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals";

    @TempDir
    Path folder;

    @AfterEach
    void forgetText() {
        Choices.setText("");
    }

    @Test
    void aLoneFileIsCheckedAsItIsEditedAndUntilItIsClosed() throws Exception {
        Document<BitmapFont> font = open(lone(CLEAN), BitmapFont.class);
        awaitSummary("No findings");
        font.edit("Draw", old -> INKED);
        awaitSummary("1 warning");
        assertEquals(List.of(new Spot.Slot(' ')), font.marks().get(0).spots());
        assertEquals("font.fnt", problem(INK).getText(1));
        assertEquals("slot 0x20", problem(INK).getText(2));

        Parts.page().closeAllEditors(false);
        awaitNoMarkers();
    }

    @Test
    void theLocationOfAPalettesFindingIsItsColour() throws Exception {
        // A vtrgb file counts as ANSI does, where red is 1. To the VGA it is 4.
        Parts.projectFile(
                "a.vtrgb", ("0,0" + ",200".repeat(14) + "\n").repeat(3).getBytes(StandardCharsets.UTF_8));
        Parts.projectFile("a.console", "driver = 'linux'\npalette = 'a.vtrgb'".getBytes(StandardCharsets.UTF_8));
        assertEquals("red", problem("[unreadable-colours]").getText(2));
    }

    @Test
    void aRowOfALoneFileLeadsToItsGlyphAndItsFix() throws Exception {
        Document<BitmapFont> font = open(lone(INKED), BitmapFont.class);
        open(Files.writeString(folder.resolve("other.console"), ""), Configuration.class);
        activate(problem(INK));
        click(Widgets.named(Parts.shell(), Link.class, "Clear slot 0x20"));
        assertEquals(CLEAN.glyphs(), font.value().glyphs());
        awaitNoMarkers();

        Parts.run("org.eclipse.ui.edit.undo");
        problem(INK);
    }

    @Test
    void theClosedFilesOfAProjectAreCheckedAndOpenAtTheirFinding() throws Exception {
        IFile font = Parts.projectFile("font.fnt", bytesOf(INKED));
        IFile configuration = Parts.projectFile("a.console", "font = 'font.fnt'".getBytes(StandardCharsets.UTF_8));
        TreeItem row = problem(INK);
        assertEquals(1, font.findMarkers(Markers.TYPE, false, IResource.DEPTH_ZERO).length);
        activate(row);
        Widgets.named(Parts.shell(), Link.class, "Clear slot 0x20");

        Parts.page().closeAllEditors(false);
        configuration.delete(true, null);
        awaitNoMarkers();
    }

    @Test
    void aFixFromTheProblemsViewOpensTheFileAndLeavesItUnsaved() throws Exception {
        IFile font = Parts.projectFile("font.fnt", bytesOf(INKED));
        Parts.projectFile("a.console", "font = 'font.fnt'".getBytes(StandardCharsets.UTF_8));
        select(problem(INK));
        Dialogs.answer("Quick Fix", () -> Parts.run(QUICK_FIX), dialog -> {
            assertTrue(Widgets.shows(dialog, "Clear slot 0x20"));
            Dialogs.click(dialog, "Finish");
        });
        awaitNoMarkers();
        assertTrue(Parts.page().getActiveEditor().isDirty());
        assertArrayEquals(bytesOf(INKED), font.readAllBytes());
    }

    @Test
    void theDialogOfAConfigurationFixesTheFilesThatItNames() throws Exception {
        lone(INKED);
        open(Files.writeString(folder.resolve("a.console"), "font = 'font.fnt'\nsavr = 'fire'\n"), Configuration.class);
        awaitSummary("1 error, 1 warning");
        Dialogs.answer("Findings in a.console", () -> Parts.run("org.scanline.check.ui.findings"), dialog -> {
            click(Widgets.named(dialog, Link.class, "Rename it to saver"));
            Widgets.withText(dialog, Label.class, "1 warning for DragonFly BSD.");
            click(Widgets.named(dialog, Link.class, "Clear slot 0x20"));
            Widgets.withText(dialog, Label.class, "No findings for DragonFly BSD.");
        });
    }

    @Test
    void theDialogLeadsFromAConfigurationToTheGlyph() throws Exception {
        lone(INKED);
        open(Files.writeString(folder.resolve("a.console"), "font = 'font.fnt'"), Configuration.class);
        Dialogs.answer("Findings in a.console", () -> Parts.run(QUICK_FIX), dialog -> {
            click(Widgets.named(dialog, Link.class, "Show it in font.fnt"));
            assertTrue(dialog.isDisposed());
        });
        assertEquals("font.fnt", Parts.page().getActiveEditor().getTitle());
        Widgets.named(Parts.shell(), Link.class, "Clear slot 0x20");
    }

    @Test
    void aLoneFileIsCheckedForTheChosenSystem() throws Exception {
        open(lone(BuiltInFonts.cp437(10)), BitmapFont.class);
        awaitSummary("OpenBSD with pcvt ▾");
        chooseTarget("DragonFly BSD");
        problem("[font-size]");
        chooseTarget("The Usual One for This File");
        awaitNoMarkers();
    }

    @Test
    void theTargetOfAConfiguredFileIsAnEditOfItsConfiguration() throws Exception {
        Path home = Files.writeString(folder.resolve("a.console"), "font = 'font.fnt'\n");
        open(lone(CLEAN), BitmapFont.class);
        awaitSummary("DragonFly BSD ▾");
        chooseTarget("Linux in VGA text mode");
        awaitSummary("Linux in VGA text mode ▾");
        assertEquals("linux", ((Configuration) Documents.at(home).orElseThrow().value()).driver());
    }

    @Test
    void textThatCannotBeReadIsTheOnlyFinding() throws Exception {
        Document<Configuration> document =
                open(Files.writeString(folder.resolve("a.console"), "size = '1x1'\n"), Configuration.class);
        problem("[bad-setting]");
        Editors.reveal(document.path(), new Spot.InSource(Place.line(1, 1)));
        Widgets.named(Parts.shell(), StyledText.class, "Source").append("font = [");
        problem("[unreadable]");
        Wait.until("the other finding is gone", () -> document.marks().size() == 1 && markers().length == 1);
    }

    @Test
    void fontsAreCheckedForTheUsersText() throws Exception {
        open(lone(CLEAN), BitmapFont.class);
        Dialogs.answer("Text to Show", () -> Parts.run("org.scanline.check.ui.text"), dialog -> {
            Keys.type(Widgets.named(dialog, Text.class, "Text"), "café 5 €");
            Dialogs.click(dialog, "OK");
        });
        assertTrue(problem("[text-not-shown]").getText().contains("€"));
    }

    private Path lone(BitmapFont font) throws FormatException, IOException {
        return Files.write(folder.resolve("font.fnt"), bytesOf(font));
    }

    private static byte[] bytesOf(BitmapFont font) throws FormatException {
        return FontFormats.RAW.write(font, Options.NONE, new Report("font"));
    }

    private static <T> Document<T> open(Path file, Class<T> kind) {
        DocumentEditor<?> editor = (DocumentEditor<?>) Parts.open(file);
        Wait.until("the file is read", () -> editor.document().isPresent());
        return editor.document().orElseThrow().as(kind).orElseThrow();
    }

    private static void awaitSummary(String text) {
        Widgets.find(Parts.shell(), Link.class, link -> link.getText().contains(">" + text + "<"));
    }

    private static void chooseTarget(String title) {
        Menu menu = Parts.shell().getMenuBar();
        for (String step : List.of("Check", "Target System")) {
            menu = Widgets.withText(menu, MenuItem.class, step).getMenu();
            menu.notifyListeners(SWT.Show, new Event());
        }
        MenuItem item = Widgets.withText(menu, MenuItem.class, title);
        item.setSelection(true);
        click(item);
    }

    /** The row of the Problems view whose description has this in it. It is in no group that could fold it away. */
    private static TreeItem problem(String text) {
        IViewPart view = Parts.page().findView(IPageLayout.ID_PROBLEM_VIEW);
        TreeViewer rows = (TreeViewer) view.getSite().getSelectionProvider();
        return Widgets.find(
                rows.getTree(),
                TreeItem.class,
                row -> !row.isDisposed()
                        && row.getParentItem() == null
                        && row.getText().contains(text)
                        && isCurrent(row));
    }

    /** The view takes a moment to drop the rows of the test before. */
    private static boolean isCurrent(TreeItem row) {
        IMarker marker = Adapters.adapt(row.getData(), IMarker.class);
        return marker != null && marker.exists();
    }

    private static void select(TreeItem row) {
        Parts.showView(IPageLayout.ID_PROBLEM_VIEW);
        row.getParent().setSelection(row);
        send(row, SWT.Selection);
    }

    private static void activate(TreeItem row) {
        select(row);
        send(row, SWT.DefaultSelection);
    }

    private static void send(TreeItem row, int type) {
        Event event = new Event();
        event.item = row;
        row.getParent().notifyListeners(type, event);
    }

    private static void click(Widget widget) {
        widget.notifyListeners(SWT.Selection, new Event());
    }

    private static void awaitNoMarkers() {
        Wait.until("no finding is left", () -> markers().length == 0);
    }

    private static IMarker[] markers() {
        return assertDoesNotThrow(() ->
                ResourcesPlugin.getWorkspace().getRoot().findMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE));
    }
}
