package org.scanline.deploy.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.formats.Severity.ERROR;
import static org.scanline.formats.Severity.INFO;
import static org.scanline.formats.Severity.WARNING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.font.design.Characters;
import org.scanline.font.design.Fit;
import org.scanline.formats.CodePage;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Severity;
import org.scanline.formats.Source;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.KeymapSystem;
import org.scanline.palette.Palette;
import org.scanline.palette.PaletteFormats;
import org.scanline.palette.TextColour;

class ConsoleChecksTest {
    private static final CodePage KOI8 = CodePage.named("koi8-r").orElseThrow();

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws FormatException, IOException {
        write("cp437-8x16.fnt", FontFormats.RAW, BuiltInFonts.cp437(16));
        write("cp437-8x8.fnt", FontFormats.RAW, BuiltInFonts.cp437(8));
        write("iso-8x16.fnt", FontFormats.RAW, BuiltInFonts.of(CodePage.LATIN_1, 16));
        write("koi8-r-8x16.fnt", FontFormats.RAW, BuiltInFonts.of(KOI8, 16));
        write("pc.psf", FontFormats.PSF, BuiltInFonts.cp437(16).withTable());
        write("all.bdf", FontFormats.BDF, BuiltInFonts.unicode(16));
    }

    @Test
    void everyDriverPassesAsItComes() throws Exception {
        for (String driver : List.of("syscons", "pcvt", "linux")) {
            check("driver = '" + driver + "'").assertQuiet();
        }
    }

    @Test
    void aFontThatExportConvertsIsNoError() throws Exception {
        check("font = 'all.bdf'", "charset = 'cp437'").assertQuiet();
    }

    @Test
    void everyBadFileIsReportedAndTheOthersAreStillChecked() throws Exception {
        Files.write(folder.resolve("cut.psf"), new byte[] {0x36, 0x04, 0, 16, 1});
        Findings findings = check("", "font = ['gone.fnt', 'cut.psf', 'koi8-r-8x16.fnt']");
        assertEquals(
                2, ((Place.Line) findings.assertFires(ERROR, "missing-file").place()).line());
        assertEquals(
                folder.resolve("cut.psf").toString(),
                findings.assertFires(ERROR, "unreadable").file());
        findings.assertFires(WARNING, "lines-outside-c0-df");
    }

    @Test
    void badAndIgnoredSettings() throws Exception {
        check("size = '81x25'").assertFires(ERROR, "bad-setting");
        check("target = 'beos'").assertFires(ERROR, "bad-setting");
        check("options.SC_HISTORY_SIZE = 'many'").assertFires(ERROR, "bad-setting");
        check("driver = 'linux'", "pcvt.mode = 'vt220'").assertFires(WARNING, "ignored-setting");
    }

    @Test
    void misspellingsAreCorrected() throws Exception {
        assertEquals("fire", assertFixes(ERROR, "bad-setting", "savr = 'fire'").get(Setting.SAVER));
        assertEquals("fire", assertFixes(ERROR, "bad-setting", "saver = 'fir'").get(Setting.SAVER));
    }

    @Test
    void aMissingFileIsRemovedFromItsList() throws Exception {
        Configuration fixed = assertFixes(ERROR, "missing-file", "font = ['gone.fnt', 'cp437-8x16.fnt']");
        assertEquals(List.of("cp437-8x16.fnt"), fixed.list(Setting.FONT));
    }

    @Test
    void whatTheKeymapTypesIsLookedForInTheFont() throws Exception {
        writeKeymap("uk.map", BuiltInLayout.UK, KeymapSystem.LINUX);
        writeKeymap("us.map", BuiltInLayout.US, KeymapSystem.LINUX);
        Finding euro = check("driver = 'linux'", "font = 'pc.psf'", "keymap = 'uk.map'")
                .assertFires(WARNING, "typed-not-shown");
        assertTrue(euro.message().contains("€"), euro.message());
        check("driver = 'linux'", "keymap = 'uk.map'").assertFires(WARNING, "typed-not-shown");
        check("driver = 'linux'", "font = 'pc.psf'", "keymap = 'us.map'").assertQuiet();
        check("driver = 'linux'", "keymap = 'us.map'").assertQuiet();
    }

    @Test
    void whatOnlyDeadKeysTypeIsANote() throws Exception {
        writeKeymap("de.map", BuiltInLayout.GERMAN, KeymapSystem.LINUX);
        List<Integer> western = new ArrayList<>(Characters.of(CodePage.LATIN_1));
        western.add((int) '€');
        write(
                "west.psf",
                FontFormats.PSF,
                Fit.of(BuiltInFonts.unicode(16), 256, western).font());
        check("target = 'linux'", "driver = 'linux'", "font = 'west.psf'", "keymap = 'de.map'")
                .assertFires(INFO, "typed-not-shown");
    }

    @Test
    void aKeymapAndAFontThatMeanDifferentThingsByAByte() throws Exception {
        writeKeymap("de.iso.kbd", BuiltInLayout.GERMAN, KeymapSystem.SYSCONS);
        check("font = 'cp437-8x16.fnt'", "keymap = 'de.iso.kbd'").assertFires(WARNING, "code-pages-disagree");
        check("keymap = 'de.iso.kbd'").assertFires(WARNING, "code-pages-disagree");
        check("font = 'iso-8x16.fnt'", "keymap = 'de.iso.kbd'").assertQuiet();
    }

    @Test
    void pcvtShowsLatin1OnlyAsAVt220WithBothFonts() throws Exception {
        writeKeymap("de.keycap", BuiltInLayout.GERMAN, KeymapSystem.PCVT);
        String files = "driver = 'pcvt'\nfont = 'cp437-8x16.fnt'\nkeymap = 'de.keycap'";
        check(files).assertFires(WARNING, "code-pages-disagree");
        check(files, "pcvt.mode = 'vt220'").assertFires(WARNING, "typed-not-shown");
        check(files, "pcvt.mode = 'vt220'", "pcvt.high_font = 'builtin'").assertQuiet("typed-not-shown");
    }

    @Test
    void aProblemInAFileIsReportedOnce() throws Exception {
        Path file = Files.writeString(folder.resolve("a.console"), "size = '81x25'");
        assertEquals(
                List.of("bad-setting"),
                Checker.DEFAULT.check(Source.open(file)).stream()
                        .map(Finding::rule)
                        .toList());
    }

    @Test
    void optionsThatContradictEachOther() throws Exception {
        check("options.SC_NO_SYSMOUSE = true").assertQuiet();
        assertFixes(ERROR, "options-contradict", "mouse = true", "options.SC_NO_SYSMOUSE = true");
    }

    @Test
    void aTargetWithAnotherDriver() throws Exception {
        assertFixes(WARNING, "other-driver", "target = 'linux'", "saver = 'fire'");
        check("target = 'freebsd-vt'", "driver = 'linux'").assertQuiet();
    }

    @Test
    void aSizeWithoutAFontOfItsHeight() throws Exception {
        check("size = '80x50'", "font = 'cp437-8x16.fnt'").assertFires(WARNING, "no-font-for-size");
        check("size = '80x50'", "font = ['cp437-8x16.fnt', 'cp437-8x8.fnt']").assertQuiet();
    }

    @Test
    void onLinuxAFontOfAnotherHeightChangesTheSize() throws Exception {
        check("driver = 'linux'", "size = '80x50'", "font = 'pc.psf'").assertFires(WARNING, "no-font-for-size");
        check("driver = 'linux'", "font = 'cp437-8x8.fnt'").assertQuiet();
    }

    @Test
    void fontsOfWhichOnlyOneCanShow() throws Exception {
        Configuration fixed =
                assertFixes(WARNING, "font-unused", "font = ['cp437-8x16.fnt', 'cp437-8x8.fnt', 'pc.psf']");
        assertEquals(List.of("cp437-8x16.fnt", "cp437-8x8.fnt"), fixed.list(Setting.FONT));
        assertFixes(
                WARNING,
                "font-unused",
                "driver = 'linux'",
                "adapter = 'framebuffer'",
                "font = ['pc.psf', 'cp437-8x8.fnt']");
        check("driver = 'linux'", "font = ['pc.psf', 'cp437-8x8.fnt']").assertQuiet();
    }

    @Test
    void aHighFontNeedsALowOneOfItsHeight() throws Exception {
        write("low.fnt", FontFormats.RAW, BitmapFont.blank(8, 19, 256));
        write("high.fnt", FontFormats.RAW, BitmapFont.blank(8, 19, 256));
        check("driver = 'pcvt'", "font = 'cp437-8x16.fnt'", "pcvt.high_font = 'high.fnt'")
                .assertFires(ERROR, "console-refused");
        check("driver = 'pcvt'", "font = 'low.fnt'", "pcvt.high_font = 'high.fnt'")
                .assertQuiet("console-refused");
    }

    @Test
    void anAdapterThatLoadsNoFont() throws Exception {
        check("adapter = 'cga'", "font = 'cp437-8x8.fnt'").assertFires(WARNING, "font-in-rom");
        check("adapter = 'cga'").assertQuiet();
    }

    @Test
    void aStartupCommandThatFails() throws Exception {
        assertFixes(ERROR, "startup-fails", "startup = ['vidcontrol -c blink', 'vidcontrol -c sparkling']");
        check("startup = ['vidcontrol -c blink']").assertQuiet();
    }

    @Test
    void theMousePointerIsMovedOffTheLetters() throws Exception {
        assertFixes(WARNING, "mouse-overwrites-letters", "mouse = true", "font = 'iso-8x16.fnt'");
        check("mouse = false", "font = 'iso-8x16.fnt'").assertQuiet();
        check("mouse = true", "font = 'cp437-8x16.fnt'").assertQuiet();
    }

    @Test
    void codePagesThatDisagree() throws Exception {
        check("charset = 'koi8-r'", "font = 'iso-8x16.fnt'").assertFires(WARNING, "code-pages-disagree");
        check("font = ['iso-8x16.fnt', 'cp437-8x8.fnt']").assertFires(WARNING, "code-pages-disagree");
    }

    @Test
    void aTextThatTheCharacterSetCannotExpress() throws Exception {
        Configuration russian = configuration("charset = 'koi8-r'");
        new Findings(Checker.DEFAULT.withText("café").check(russian)).assertFires(WARNING, "text-not-shown");
        new Findings(Checker.DEFAULT.withText("кафе").check(russian)).assertQuiet();
    }

    @Test
    void unreadableColourPairs() throws Exception {
        assertFixes(WARNING, "unreadable-colours", "colours.foreground = 'blue'");
        assertFixes(WARNING, "unreadable-colours", "colours.background = 'white'");
        check("colours.reverse_foreground = 'lightwhite'").assertFires(WARNING, "unreadable-colours");
        check("colours.foreground = 'yellow'", "colours.background = 'blue'").assertQuiet();
    }

    @Test
    void palettes() throws Exception {
        Format<Palette> setvtrgb = PaletteFormats.ALL.byId("setvtrgb").orElseThrow();
        write("vga.vtrgb", setvtrgb, Palette.VGA);
        write("murky.vtrgb", setvtrgb, Palette.VGA.with(TextColour.ofVga(8), 0x101010));
        check("driver = 'linux'", "palette = 'vga.vtrgb'").assertQuiet();
        check("driver = 'linux'", "palette = 'murky.vtrgb'").assertFires(WARNING, "unreadable-colours");
        assertFixes(WARNING, "palette-unused", "palette = 'vga.vtrgb'");
    }

    @Test
    void aColourThatVanishesIsMovedJustFarEnoughFromTheBackground() throws Exception {
        Format<Palette> setvtrgb = PaletteFormats.ALL.byId("setvtrgb").orElseThrow();
        Palette dark = Palette.VGA.with(TextColour.DARK_GREY, 0x101010);
        Palette light = Palette.of(colour -> 0).with(TextColour.BLACK, 0xFFFFFF).with(TextColour.DARK_GREY, 0xF0F0F0);
        for (Map.Entry<Palette, Integer> raised :
                Map.of(dark, 0x5A5A5A, light, 0x949494).entrySet()) {
            write("murky.vtrgb", setvtrgb, raised.getKey());
            Palette fixed = check("driver = 'linux'", "palette = 'murky.vtrgb'")
                    .assertFires(WARNING, "unreadable-colours")
                    .fixes()
                    .get(0)
                    .applyTo(raised.getKey());
            assertEquals(raised.getKey().with(TextColour.DARK_GREY, raised.getValue()), fixed);
        }
    }

    private Configuration assertFixes(Severity severity, String rule, String... lines) throws Exception {
        Configuration fixed =
                check(lines).assertFires(severity, rule).fixes().get(0).applyTo(configuration(lines));
        new Findings(Checker.DEFAULT.check(fixed)).assertQuiet();
        return fixed;
    }

    private void writeKeymap(String name, BuiltInLayout layout, KeymapSystem system)
            throws FormatException, IOException {
        write(name, KeymapFormats.of(system), layout.keymap(system));
    }

    private Findings check(String... lines) throws FormatException, IOException {
        return new Findings(Checker.DEFAULT.check(configuration(lines)));
    }

    private Configuration configuration(String... lines) throws FormatException, IOException {
        return Configuration.read(Source.open(Files.write(folder.resolve("test.console"), List.of(lines))));
    }

    private <T> void write(String name, Format<T> format, T value) throws FormatException, IOException {
        Files.write(folder.resolve(name), format.write(value, Options.NONE, new Report(name)));
    }
}
