package org.scanline.deploy.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.check.ui.CheckedSystems;
import org.scanline.console.Setting;
import org.scanline.deploy.TargetSystem;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.palette.Palette;
import org.scanline.palette.PaletteFormats;
import org.scanline.palette.TextColour;
import org.scanline.ui.Document;
import org.scanline.ui.Documents;
import org.scanline.ui.live.LiveConsole;
import org.scanline.ui.testing.CleanWorkbench;
import org.scanline.ui.testing.Dialogs;
import org.scanline.ui.testing.Menus;
import org.scanline.ui.testing.Mouse;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Wait;
import org.scanline.ui.testing.Widgets;

@ExtendWith(CleanWorkbench.class)
class WizardsTest {
    @TempDir
    Path folder;

    @Test
    void theLossesAreShownBeforeAnythingIsWritten() throws IOException {
        open(Files.writeString(folder.resolve("desk.console"), "saver = 'star'\ncursor = 'blink'\n"));

        export(dialog -> {
            assertEquals("DragonFly BSD", list(dialog, "System").getText());
            await(dialog, "rc.conf");
            Mouse.choose(list(dialog, "System"), "Linux on a frame buffer");
            await(dialog, "saver = star: cannot be set on Linux");
            assertFalse(Files.exists(folder.resolve("export-linux")));
            Dialogs.click(dialog, "Finish");
        });

        assertTrue(Files.exists(folder.resolve("export-linux/vconsole.conf")));
        assertEquals("README.txt", Parts.page().getActiveEditor().getTitle());
    }

    @Test
    void errorsStopAnExportUnlessTheUserInsists() throws IOException {
        open(Files.writeString(folder.resolve("desk.console"), "cursor = 'round'\n"));

        export(dialog -> {
            await(dialog, "'cursor' cannot be 'round'");
            assertFalse(finish(dialog).isEnabled());
            Dialogs.click(dialog, "Export despite the errors");
            Dialogs.click(dialog, "Finish");
        });

        assertTrue(Files.exists(folder.resolve("export-dragonfly/rc.conf")));
    }

    @Test
    void aFileInTheWayStopsAnExport() throws IOException {
        open(Files.writeString(folder.resolve("desk.console"), ""));
        Files.writeString(folder.resolve("rc.conf"), "mine");

        export(dialog -> {
            await(dialog, "try.sh");
            field(dialog, "Folder").setText(folder.toString());
            await(dialog, "this file is in the way");
            assertFalse(finish(dialog).isEnabled());
        });
    }

    @Test
    void openFilesAreExportedWithTheirUnsavedEdits() throws Exception {
        Path file = Files.write(
                folder.resolve("mine.vtrgb"),
                PaletteFormats.usualFor(Palette.VGA).write(Palette.VGA, Options.NONE, new Report("")));
        open(file).as(Palette.class).orElseThrow().edit("Change", palette -> palette.with(TextColour.BLACK, 0x090807));

        export(dialog -> {
            assertEquals("The open files: mine.vtrgb", list(dialog, "Console").getText());
            field(dialog, "Folder").setText(folder.resolve("out").toString());
            await(dialog, "cmdline");
            Dialogs.click(dialog, "Finish");
        });

        assertTrue(Files.readString(folder.resolve("out/cmdline")).startsWith("vt.default_red=9,170,"));
    }

    @Test
    void openFilesStartOnTheSystemThatTheyAreCheckedFor() throws IOException {
        Document<?> font = open(Files.write(folder.resolve("mine.fnt"), new byte[4096]));
        Wait.until("it is checked", () -> CheckedSystems.of(font).isPresent());
        Menus.choose("Check", "Target System", "NetBSD");
        Wait.until("it is checked anew", () -> CheckedSystems.of(font).equals(Optional.of(TargetSystem.NETBSD)));

        export(dialog -> assertEquals("NetBSD", list(dialog, "System").getText()));
    }

    @Test
    void codePagesAreNamedThatKeepALetterOfTheKeymap() throws IOException {
        Files.writeString(folder.resolve("mine.map"), "keymaps 0-1\nkeycode 86 = U+0151 U+0150\n");
        open(Files.writeString(folder.resolve("desk.console"), "driver = 'linux'\nkeymap = 'mine.map'\n"));

        export(dialog -> {
            Mouse.choose(list(dialog, "System"), "DragonFly BSD");
            await(dialog, "desk.iso-8859-2.kbd");
            assertFalse(Widgets.shows(dialog, "would keep"));
            Mouse.choose(list(dialog, "Code page"), "cp437");
            await(dialog, "cp852, cp1250, iso-8859-2");
        });
    }

    @Test
    void anImportMakesAProjectAndSaysWhatItLeftOut() throws IOException {
        Files.write(folder.resolve("mine.fnt"), new byte[4096]);
        Files.writeString(folder.resolve("rc.conf"), "font8x16=mine\nsaver=star\ncursor=round\n");

        Dialogs.answer("Import Console", () -> Menus.choose("File", "Import Console..."), dialog -> {
            assertFalse(finish(dialog).isEnabled());
            field(dialog, "Settings").setText(folder.resolve("nothing").toString());
            await(dialog, "This cannot be done");
            field(dialog, "Settings").setText(folder.toString());
            await(dialog, "A project for DragonFly BSD");
            await(dialog, "rc.conf:3:1: left out: 'cursor' cannot be 'round'");
            field(dialog, "Project name").setText("a/b");
            assertFalse(finish(dialog).isEnabled());
            field(dialog, "Project name").setText("Server");
            Dialogs.click(dialog, "Finish");
        });

        assertTrue(ResourcesPlugin.getWorkspace()
                .getRoot()
                .getProject("Server")
                .getFile("mine.fnt")
                .exists());
        Wait.until(
                "the preview shows the project",
                () -> LiveConsole.get()
                        .console()
                        .setup()
                        .configuration()
                        .get(Setting.SAVER)
                        .equals("star"));
    }

    private static Document<?> open(Path file) {
        Parts.open(file);
        Wait.until("the file is read", () -> Documents.at(file).isPresent());
        return Documents.at(file).orElseThrow();
    }

    private static void export(Consumer<Shell> user) {
        Dialogs.answer("Export Console", () -> Menus.choose("File", "Export Console..."), user);
    }

    private static void await(Shell dialog, String text) {
        Wait.until("'" + text + "' is shown", () -> Widgets.shows(dialog, text));
    }

    private static Combo list(Shell dialog, String name) {
        return Widgets.named(dialog, Combo.class, name);
    }

    private static Text field(Shell dialog, String name) {
        return Widgets.named(dialog, Text.class, name);
    }

    private static Button finish(Shell dialog) {
        return Widgets.withText(dialog, Button.class, "Finish");
    }
}
