package org.scanline.console.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.font.FontFormats;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.ui.Document;
import org.scanline.ui.Editors;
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
class ConfigurationEditorTest {
    private static final String FILE = """
            # Mine.
            driver = "syscons"  # for now
            size = "80x25"  # roomy
            saver = "fire"
            """;

    @TempDir
    Path folder;

    private Document<Configuration> document;

    @Test
    void aChoiceChangesOneLineAndThePreviewAndIsUndone() throws Exception {
        open(FILE);
        Mouse.choose(combo("Driver"), "pcvt");
        assertEquals(FILE.replace("syscons", "pcvt").replace("saver = \"fire\"\n", ""), text());
        Wait.until("pcvt is shown", () -> previewed().driver().equals("pcvt"));

        Parts.run("org.eclipse.ui.edit.undo");
        assertEquals(FILE, text());
        assertEquals("syscons", combo("Driver").getText());
        assertEquals("fire", combo("Screen saver").getText());
    }

    @Test
    void onlyWhatTheDriverHasIsOffered() throws Exception {
        open(FILE);
        assertFalse(Widgets.shows(page(), "Emulation"));
        assertTrue(List.of(combo("Adapter").getItems()).contains("cga"));
        Mouse.choose(combo("Target"), "Linux on a frame buffer");
        assertEquals("linux", combo("Driver").getText());
        assertEquals(
                List.of("vga", "framebuffer", "vga-mono"),
                List.of(combo("Adapter").getItems()));
        assertFalse(Widgets.shows(page(), "Screen saver"));

        Mouse.choose(combo("Driver"), "pcvt");
        assertEquals("OpenBSD with pcvt", combo("Target").getText());
        assertEquals("traditional", combo("Emulation").getText());
    }

    @Test
    void tryingAnotherDriverLosesNothing() throws Exception {
        open(FILE);
        Mouse.choose(combo("Driver"), "linux");
        Mouse.choose(combo("Driver"), "syscons");
        assertEquals(FILE, text());
    }

    @Test
    void typedValuesKeepTheCommentOfTheirLine() throws Exception {
        open(FILE);
        combo("Size").setText("");
        combo("Size").setText("80x50");
        assertEquals(FILE.replace("80x25", "80x50"), text());
        Wait.until("50 rows are shown", () -> previewed().size().rows() == 50);
    }

    @Test
    void flagsNumbersAndCommandsAreWrittenInTheirOwnTypesAndReset() throws Exception {
        open("");
        Mouse.click(Widgets.named(page(), Button.class, "Mouse"));
        Keys.type(Widgets.named(page(), Text.class, "History"), "300");
        Keys.type(Widgets.named(page(), Text.class, "Startup"), "vidcontrol -c blink");
        assertEquals(
                List.of("mouse = true", "history = 300", "startup = [\"vidcontrol -c blink\"]"),
                text().lines().toList());

        Mouse.select(Widgets.named(page(), Link.class, "Reset History"));
        assertFalse(document.value().isSet(Setting.HISTORY));
        assertEquals("", Widgets.named(page(), Text.class, "History").getText());
    }

    @Test
    void theFormFollowsTheSourceAndRestsWhileThatIsBroken() throws Exception {
        open(FILE);
        Combo cursor = combo("Cursor");
        Editors.reveal(document.path(), new Spot.InSource(Place.line(1, 1)));
        StyledText source = Widgets.named(Parts.shell(), StyledText.class, "Source");
        source.append("cursor = \"bli");
        Wait.until("the form is disabled", () -> !cursor.isEnabled());
        source.append("nk\"\n");
        Wait.until(
                "the form follows", () -> cursor.isEnabled() && cursor.getText().equals("blink"));
    }

    @Test
    void aFontIsAddedFromTheFolderAndItsLinkOpensIt() throws Exception {
        Files.write(
                folder.resolve("a@b&c.fnt"),
                FontFormats.RAW.write(BuiltInFonts.cp437(16), Options.NONE, new Report("font")));
        open(FILE);
        Menu menu = Widgets.named(page(), Button.class, "Fonts").getMenu();
        menu.notifyListeners(SWT.Show, new Event());
        Mouse.select(menu.getItem(0));
        assertEquals(List.of("a@b&c.fnt"), document.value().list(Setting.FONT));

        Mouse.select(Widgets.named(page(), Link.class, "a@b&c.fnt"));
        assertEquals("a@b&c.fnt", Parts.page().getActiveEditor().getTitle());
    }

    @Test
    void oneOfSeveralFontsIsRemoved() throws Exception {
        open("font = ['a.fnt', 'b.fnt']\n");
        Mouse.select(Widgets.named(page(), Link.class, "Remove a.fnt"));
        assertEquals(List.of("b.fnt"), document.value().list(Setting.FONT));
    }

    @Test
    void aKeyIsNotWrittenIntoATableAboveIt() throws Exception {
        open("[options]\nSC_HISTORY_SIZE = 500\n");
        Mouse.choose(combo("Cursor"), "blink");
        assertEquals(
                Set.of("cursor", "options.SC_HISTORY_SIZE"), document.value().keys());
        assertEquals("500", Widgets.named(page(), Text.class, "SC_HISTORY_SIZE").getText());
    }

    @Test
    void findingsStandUnderTheirKeysWithTheirFixes() throws Exception {
        open("mouse = true\noptions.SC_NO_SYSMOUSE = true\ncursor = 'blnk'\n");
        assertEquals("blnk", combo("Cursor").getText());
        Mouse.select(Widgets.named(page(), Link.class, "Change it to blink"));
        Mouse.select(Widgets.named(page(), Link.class, "Remove options.SC_NO_SYSMOUSE"));
        Wait.until("no finding is left", () -> document.marks().isEmpty());
        assertEquals("blink", combo("Cursor").getText());
    }

    @Test
    void savedElsewhereItStillNamesItsFiles() throws Exception {
        Files.write(
                folder.resolve("a.fnt"),
                FontFormats.RAW.write(BuiltInFonts.cp437(16), Options.NONE, new Report("font")));
        Path copy = Files.createDirectory(folder.resolve("other")).resolve("copy.console");
        open("font = 'a.fnt'\n");
        Dialogs.answer("Save As", () -> Parts.run("org.eclipse.ui.file.saveAs"), dialog -> {
            Widgets.named(dialog, Text.class, "File").setText(copy.toString());
            Dialogs.click(dialog, "Save");
        });
        assertEquals(
                List.of(folder.resolve("a.fnt")),
                Configuration.read(Source.open(copy)).files(Setting.FONT));
    }

    @Test
    void anEditKeepsTheEncodingAndLineEndsOfTheFile() throws Exception {
        String windows = "\uFEFF" + FILE.replace("\n", "\r\n");
        open(windows.getBytes(StandardCharsets.UTF_16LE));
        Mouse.choose(combo("Cursor"), "blink");
        Parts.run("org.eclipse.ui.file.save");
        assertEquals(windows + "cursor = \"blink\"\r\n", Files.readString(document.path(), StandardCharsets.UTF_16LE));
    }

    private void open(String content) throws IOException {
        open(content.getBytes(StandardCharsets.UTF_8));
    }

    private void open(byte[] content) throws IOException {
        ConfigurationEditor editor =
                (ConfigurationEditor) Parts.open(Files.write(folder.resolve("a.console"), content));
        Wait.until("the file is read", () -> editor.document().isPresent());
        document = editor.document().orElseThrow();
    }

    private String text() {
        return document.value().text().content();
    }

    private static Configuration previewed() {
        return LiveConsole.get().console().setup().configuration();
    }

    /** The preview has lists for the driver and the adapter too. */
    private static Control page() {
        return Widgets.withText(Parts.shell(), CTabItem.class, "Settings").getControl();
    }

    private static Combo combo(String name) {
        return Widgets.named(page(), Combo.class, name);
    }
}
