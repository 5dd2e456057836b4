package org.scanline.deploy.transfer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.console.Configuration;
import org.scanline.console.Resolver;
import org.scanline.console.Setup;
import org.scanline.deploy.TargetSystem;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.hardware.keyboard.Key;

class ExportTest {
    @TempDir
    Path folder;

    private Projects projects;

    @BeforeEach
    void start() {
        projects = new Projects(folder);
    }

    @Test
    void dragonFlyGetsRawFilesAndTheLinesOfRcConf() throws Exception {
        Export export = projects.export(
                projects.project(
                        "desk", "font='pc16.fnt'; keymap='de.iso.kbd'; cursor='blink'; colours.foreground='green'"),
                TargetSystem.DRAGONFLY);

        assertEquals(
                List.of("README.txt", "try.sh", "rc.conf", "desk.iso-8859-1.kbd", "desk-cp437-8x16.fnt"),
                export.fileNames());
        assertEquals("""

# BEGIN scanline
# scanline: target=dragonfly
keymap="/etc/scanline/desk.iso-8859-1.kbd"
font8x16="/etc/scanline/desk-cp437-8x16.fnt"
cursor="blink"
allscreens_flags="80x25 green black"
# END scanline
""", projects.exported("rc.conf"));
        assertEquals(projects.exported("../pc16.fnt"), projects.exported("desk-cp437-8x16.fnt"));
        assertTrue(projects.exported("README.txt").contains("cat rc.conf >> /etc/rc.conf"));
    }

    @Test
    void linuxGetsAFlatKeymapAndEachFilesOwnWordForTheScreenMap() throws Exception {
        projects.write("base.inc", "keymaps 0-2\nkeycode 21 = z\n");
        projects.write("top.kmap", "include \"base.inc\"\nkeycode 44 = y\n");

        projects.export(
                projects.project(
                        "desk",
                        "driver='linux'; keymap='top.kmap'; screenmap='iso-8859-1_to_cp437.scm'; colours.foreground='red'"),
                TargetSystem.LINUX_VGA);

        assertFalse(projects.exported("desk.kmap").matches("(?sm).*^include.*"));
        assertEquals("z", new Behaviour(projects.open(projects.read("out"))).press(Key.Y));
        assertTrue(projects.exported("vconsole.conf").contains("FONT_MAP=\"/etc/scanline/desk.acm\""));
        assertTrue(projects.exported("console-setup").contains("CONSOLE_MAP=\"/etc/scanline/desk.acm\""));
        assertEquals("vt.color=0x04 vt.default_utf8=0\n", projects.exported("cmdline"));
    }

    @Test
    void aPaletteLeavesTheRestOfItsFileBehind() throws Exception {
        projects.write("loader.conf", "zfs_load=\"YES\"\nkern.vt.color.1.rgb=\"#112233\"\n");

        projects.export(projects.project("desk", "driver='linux'; palette='loader.conf'"), TargetSystem.FREEBSD_VT);

        assertTrue(projects.exported("loader.conf").contains("kern.vt.color.1.rgb=\"#112233\""));
        assertFalse(projects.exported("loader.conf").contains("zfs"));
    }

    @Test
    void aFontWithATableIsPutIntoTheOrderOfTheCodePage() throws Exception {
        Export export = projects.export(
                projects.project("desk", "driver='linux'; charset='cp437'; font='latin1.psf'; palette='colours.vtrgb'"),
                TargetSystem.DRAGONFLY);

        BitmapFont font =
                FontFormats.ALL.read(folder.resolve("out/desk-cp437-8x16.fnt")).value();
        assertEquals(
                FontFormats.ALL
                        .read(folder.resolve("latin1.psf"))
                        .value()
                        .glyph('ä')
                        .bitmap(),
                font.glyph(0x84).bitmap());
        assertTrue(
                export.losses().contains("the 8x16 font: loses its order of slots, which becomes that of cp437"),
                export.losses().toString());
        assertTrue(
                export.losses().stream()
                        .anyMatch(loss -> loss.matches("the 8x16 font: lacks \\d+ characters of cp437")),
                export.losses().toString());
        assertTrue(export.losses().contains("palette = colours.vtrgb: cannot be set on DragonFly BSD"));
    }

    @Test
    void aFontThatTheTargetRefusesIsAnErrorAndTheRestCanBeForced() throws Exception {
        Export export = projects.export(
                projects.project("desk", "font='pc10.fnt'; keymap='de.iso.kbd'"), TargetSystem.DRAGONFLY);

        assertTrue(export.hasErrors());
        assertEquals(List.of("the 8x10 font: DragonFly BSD cannot load this size"), export.losses());
        assertTrue(projects.exported("rc.conf").contains("keymap="));
    }

    @Test
    void pcvtKeepsTraditionalModeBeyond25Rows() throws Exception {
        Export export =
                projects.export(projects.project("desk", "driver='pcvt'; size='80x50'"), TargetSystem.OPENBSD_PCVT);

        assertEquals(List.of(), export.losses());
        assertTrue(projects.exported("rc.local").contains("loadfont -c 0 "));
        assertFalse(projects.exported("rc.local").contains("scon"));
    }

    @Test
    void dragonFlysKernelConfigurationHasOnlyWordsThatItsConfigKnows() throws Exception {
        projects.export(
                projects.project("desk", "options.VGA_WIDTH90=false; options.AUTODETECT_KBD=true"),
                TargetSystem.DRAGONFLY);

        assertEquals(
                List.of("device\tsc0 at isa? flags 0x100"),
                projects.exported("kernel.conf")
                        .lines()
                        .filter(line -> line.matches("[^#].*"))
                        .toList());
        assertTrue(projects.exported("kernel.conf").contains("# Delete the line 'options VGA_WIDTH90'"));
        assertEquals("false", projects.read("out").configuration().written("options.VGA_WIDTH90"));
    }

    @Test
    void aChosenCodePageConvertsFilesThatAreInAnother() throws Exception {
        Configuration original = projects.project("desk", "font='pc16.fnt'; keymap='de.iso.kbd'");

        Export.of(original, TargetSystem.DRAGONFLY, CodePage.named("cp850"), Resolver.FILES)
                .writeTo(folder.resolve("out"));

        Setup back = projects.open(projects.read("out"));
        assertEquals("\u0084", new Behaviour(back).press(Key.APOSTROPHE));
        assertEquals(
                Setup.load(original).fonts().get(0).glyphFor('¢').orElseThrow().bitmap(),
                back.fonts().get(0).glyph(0xBD).bitmap());
    }

    @Test
    void theChosenEntryOfAKeycapFileGoesToAnotherSystem() throws Exception {
        projects.write("two.keycap", "one:K22=a:\ntwo:K22=b:\n");

        projects.export(
                projects.project("desk", "driver='pcvt'; keymap='two.keycap'; pcvt.keymap_entry='two'"),
                TargetSystem.LINUX);

        assertEquals("b", new Behaviour(projects.open(projects.read("out"))).press(Key.Y));
    }

    @Test
    void aSecondExportReplacesTheFirstAndNothingElse() throws Exception {
        projects.export(projects.project("desk", "font='pc16.fnt'"), TargetSystem.DRAGONFLY);
        projects.write("out/notes.txt", "mine");

        Export second = projects.export(projects.project("desk", "font='pc16.fnt'"), TargetSystem.LINUX);

        try (Stream<Path> files = Files.list(folder.resolve("out"))) {
            assertEquals(
                    Stream.concat(second.fileNames().stream(), Stream.of("notes.txt"))
                            .collect(Collectors.toSet()),
                    files.map(file -> file.getFileName().toString()).collect(Collectors.toSet()));
        }
    }

    @Test
    void aFileOfTheUsersIsNeverReplaced() throws Exception {
        projects.write("out/rc.conf", "hostname=mine\n");

        FormatException refusal = assertThrows(
                FormatException.class, () -> projects.export(Configuration.DEFAULT, TargetSystem.DRAGONFLY));

        assertTrue(refusal.getMessage().contains("rc.conf: error: this file is in the way"));
        assertEquals("hostname=mine\n", projects.exported("rc.conf"));
        assertFalse(Files.exists(folder.resolve("out/README.txt")));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void nothingIsWrittenThroughALink() throws Exception {
        projects.export(Configuration.DEFAULT, TargetSystem.DRAGONFLY);
        Path outside = projects.write("outside", "mine");
        Files.delete(folder.resolve("out/rc.conf"));
        Files.createSymbolicLink(folder.resolve("out/rc.conf"), outside);

        assertThrows(FormatException.class, () -> projects.export(Configuration.DEFAULT, TargetSystem.DRAGONFLY));

        assertEquals("mine", Files.readString(outside));
    }
}
