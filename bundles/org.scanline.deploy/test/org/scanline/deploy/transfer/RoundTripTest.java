package org.scanline.deploy.transfer;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.console.ToolResult;
import org.scanline.deploy.TargetSystem;
import org.scanline.font.FontFormats;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.hardware.keyboard.Key;

class RoundTripTest {
    private static final String LINUX = "driver='linux'; adapter='framebuffer'; font='latin1.psf'; ";
    private static final String PCVT = "driver='pcvt'; ";

    @TempDir
    Path folder;

    static Stream<Arguments> consoles() {
        return Stream.of(
                Arguments.of(
                        "dragonfly",
                        "font=['pc16.fnt', 'pc8.fnt']; keymap='de.iso.kbd'; screenmap='iso-8859-1_to_cp437.scm'; size='80x50'; cursor='destructive'; bell='quiet.visual'; saver='star'; blank_time=0; history=400; mouse=true; key_repeat='250.34'; syscons.panic_key=true; colours.foreground='yellow'; colours.background='blue'; colours.border='red'; colours.reverse_foreground='green'; colours.reverse_background='black'"),
                Arguments.of(
                        "dragonfly",
                        "font='latin1.psf'; charset='iso-8859-1'; keymap='de.LINUX'; size='90x30'; options.MAXCONS=4; options.SC_NORM_ATTR='(FG_GREEN|BG_BLACK)'; options.AUTODETECT_KBD=true; startup=['kbdcontrol -f 1 \"a b\"', 'vidcontrol -f 8x14 pc14']"),
                Arguments.of("dragonfly", "adapter='ega'; size='80x43'"),
                Arguments.of("dragonfly", "charset='koi8-r'"),
                Arguments.of(
                        "freebsd-sc",
                        "font='pc14.fnt'; size='100x42'; options.SC_PIXEL_MODE=true; options.VESA800X600=true; options.VGA_WIDTH90=false; options.SC_DFLT_FONT='cp437'"),
                Arguments.of(
                        "openbsd-pcvt",
                        PCVT
                                + "font=['pc16.fnt', 'pc8.fnt']; size='132x50'; pcvt.mode='vt220'; keymap='de.PCVT'; palette='colours.vtrgb'; cursor='block'; blank_time=60; key_repeat='slow'; options.PCVT_NSCREENS=4; options.PCVT_NULLCHARS=false"),
                Arguments.of(
                        "openbsd-pcvt",
                        PCVT
                                + "pcvt.mode='hpvt'; pcvt.high_font='high.816'; pcvt.force24=true; keymap='de.iso.kbd'; pcvt.scrollback_pages=20; pcvt.kbdreset=true"),
                Arguments.of(
                        "openbsd-pcvt",
                        PCVT
                                + "pcvt.mode='vt220'; pcvt.high_font='builtin'; size='80x40'; pcvt.soft_font='soft.dld'; pcvt.soft_set='lower'"),
                Arguments.of("openbsd-pcvt", PCVT + "font='pc16.fnt'; keymap='de.PCVT'"),
                Arguments.of("openbsd-pcvt", PCVT + "pcvt.mode='traditional'; size='132x50'; font='pc8.fnt'"),
                Arguments.of("openbsd-pcvt", PCVT + "pcvt.mode='traditional'; size='80x35'; adapter='ega'"),
                Arguments.of(
                        "linux",
                        LINUX
                                + "size='100x37'; keymap='de.LINUX'; palette='colours.vtrgb'; cursor='block'; bell='quiet'; blank_time=120; key_repeat='slow'; linux.num_lock=true; linux.meta='bit'; colours.foreground='cyan'; colours.background='blue'"),
                Arguments.of("linux", LINUX + "linux.encoding='8-bit'; charset='iso-8859-15'; keymap='de.iso.kbd'"),
                Arguments.of("linux-vga", "driver='linux'; size='80x60'; palette='colours.vtrgb'"),
                Arguments.of("linux-vga", "driver='linux'; font='pc16.fnt'; screenmap='iso-8859-1_to_cp437.scm'"),
                Arguments.of(
                        "freebsd-vt",
                        LINUX + "keymap='de.iso.kbd'; palette='colours.vtrgb'; key_repeat='slow'; bell='quiet'"),
                Arguments.of("netbsd", LINUX + "keymap='de.WSCONS'; size='80x30'"),
                Arguments.of("openbsd", LINUX + "keymap='de.WSCONS'"));
    }

    @ParameterizedTest
    @MethodSource("consoles")
    void anImportedExportShowsAndTypesTheSame(String system, String settings) throws Exception {
        Projects projects = new Projects(folder);
        TargetSystem target = TargetSystem.named(system).orElseThrow();
        Configuration original = projects.project("mine", settings);

        Export export = projects.export(original, target);
        Import imported = projects.read("out");
        Setup back = projects.open(imported);

        assertFalse(export.hasErrors(), export.findings().toString());
        assertEquals(
                List.of(),
                export.losses().stream()
                        .filter(loss -> loss.contains("cannot be set") || loss.contains("would not work"))
                        .toList());
        assertEquals(List.of(), imported.warnings());
        assertEquals(target, imported.target());
        Behaviour before = new Behaviour(Setup.load(original));
        Behaviour after = new Behaviour(back);
        assertArrayEquals(before.picture(), after.picture());
        assertEquals(before.typing(), after.typing());
        assertEquals(before.press(Key.F1), after.press(Key.F1));
        for (String key : original.keys()) {
            Setting.Kind kind = original.setting(key).orElseThrow().kind();
            if (!kind.namesFiles() && !kind.isList()) {
                assertEquals(original.get(key), back.configuration().get(key), key);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(TargetSystem.class)
    void aConsoleOfAnotherSystemKeepsItsFontAndItsLayout(TargetSystem target) throws Exception {
        Projects projects = new Projects(folder);
        Configuration original = projects.project("mine", "font='pc16.fnt'; keymap='de.iso.kbd'; saver='star'");

        Export export = projects.export(original, target);
        Setup back = projects.open(projects.read("out"));

        assertEquals(
                Projects.marked(BuiltInFonts.cp437(16)).glyph('A').bitmap(),
                back.fonts().get(0).glyphFor('A').orElseThrow().bitmap());
        assertEquals("z", new Behaviour(back).press(Key.Y));
        assertEquals(
                target.family() != TargetSystem.Family.SYSCONS,
                export.losses().contains("saver = star: cannot be set on " + target.title()));
    }

    @ParameterizedTest
    @EnumSource(TargetSystem.class)
    void aConsoleWithoutSettingsComesBackWithoutFiles(TargetSystem target) throws Exception {
        Projects projects = new Projects(folder);

        projects.export(Configuration.DEFAULT, target);
        Import imported = projects.read("out");

        assertEquals(target, imported.target());
        assertEquals(List.of(), projects.open(imported).files());
    }

    /** The modelled tools stand in for the machine, and know nothing of import. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "font=['pc16.fnt', 'pc8.fnt']; size='80x50'; screenmap='iso-8859-1_to_cp437.scm'; cursor='blink'; colours.foreground='yellow'; colours.background='blue'; colours.reverse_foreground='red'",
                "size='80x60'; keymap='de.iso.kbd'",
                PCVT
                        + "font=['pc16.fnt', 'pc10.fnt']; size='80x40'; pcvt.mode='vt220'; palette='colours.vtrgb'; cursor='block'",
                PCVT + "font='pc16.fnt'; size='132x25'; pcvt.force24=true",
                PCVT + "pcvt.mode='hpvt'; cursor='underline'",
                PCVT + "size='80x28'",
                PCVT + "size='132x40'; cursor='block'",
                PCVT + "size='80x50'",
                PCVT + "pcvt.mode='vt220'; pcvt.high_font='high.816'; size='132x25'; pcvt.force24=true"
            })
    void theTrialScriptMakesABareMachineLookLikeThePreview(String settings) throws Exception {
        Projects projects = new Projects(folder);
        Configuration original = projects.project("mine", settings);
        projects.export(original, TargetSystem.of(original));
        Behaviour preview = new Behaviour(Setup.load(original));
        Configuration bare = Configuration.DEFAULT
                .with(Setting.DRIVER, original.driver())
                .with(
                        Setting.CHARSET,
                        preview.console().codePage().orElseThrow().name());
        Behaviour machine = new Behaviour(Setup.load(bare.at(folder.resolve("out/bare.console"))));

        for (String command : projects.exported("try.sh")
                .lines()
                .filter(line -> !line.matches("#.*|cd .*"))
                .toList()) {
            if (command.startsWith("printf ")) {
                machine.console()
                        .write(0, command.split("'")[1].replace("\\033", "\033").getBytes(US_ASCII));
            } else {
                ToolResult result = machine.console().run(0, command);
                assertTrue(result.status() == 0 && result.errors().isEmpty(), command + ": " + result.errors());
            }
        }

        assertArrayEquals(preview.picture(), machine.picture());
        assertArrayEquals(preview.scrolled(), machine.scrolled());
        assertEquals(preview.typing(), machine.typing());
    }

    @ParameterizedTest
    @CsvSource({
        "syscons, vidcontrol green < /dev/ttyv1",
        "syscons, kbdcontrol -b visual < /dev/ttyva",
        "pcvt, scon -H < /dev/ttyC1",
        "pcvt, scon -s 50 < /dev/ttyC1",
        "pcvt, scon -d /dev/ttyC2 -f on",
        "pcvt, cursor -s 0 -e 7 < /dev/ttyC1",
        "linux, chvt 2 < /dev/tty3",
        "linux, setfont mine-8x16.psf < /dev/tty2"
    })
    void aStartupCommandForOneScreenComesBackOrIsListedAsLost(String driver, String command) throws Exception {
        Projects projects = new Projects(folder);
        projects.write("mine-8x16.psf", FontFormats.PSF, BuiltInFonts.cp437(16));
        Configuration original = projects.project("mine", "driver='" + driver + "'; startup=['" + command + "']");

        Export own = projects.export(original, TargetSystem.of(original));
        Setup back = projects.open(projects.read("out"));
        Export foreign = projects.export(original, TargetSystem.NETBSD);

        assertEquals(List.of(), own.losses());
        assertEquals(List.of(command), back.configuration().list(Setting.STARTUP));
        assertEquals(0, new Behaviour(back).console().startupResults().get(0).status());
        assertTrue(foreign.losses().contains("startup command '" + command + "': would not work on NetBSD"));
    }
}
