package org.scanline.deploy.transfer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.scanline.console.Configuration;
import org.scanline.console.Resolver;
import org.scanline.console.Setup;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.Checker;
import org.scanline.deploy.check.Finding;
import org.scanline.font.FontFormats;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.formats.CodePage;
import org.scanline.hardware.keyboard.Key;

/** A Linux console in UTF-8 goes to an 8-bit system. */
class ForeignExportTest {
    @TempDir
    Path folder;

    private Projects projects;

    @BeforeEach
    void start() {
        projects = new Projects(folder);
    }

    @ParameterizedTest
    @EnumSource(names = {"DRAGONFLY", "FREEBSD_SC", "OPENBSD_PCVT", "NETBSD", "OPENBSD"})
    void aTypedLetterIsKeptAndHasAGlyph(TargetSystem target) throws Exception {
        Export export = projects.export(typing("U+0151 U+0171 U+0142", ""), target);
        Setup back = projects.open(projects.read("out"));

        assertTrue(
                export.losses().contains("UTF-8: programs must use iso-8859-2 on " + target.title()),
                export.losses().toString());
        Behaviour machine = new Behaviour(back);
        assertEquals(target.hasModelledDriver() ? "\u00f5" : "\u00c5\u0091", machine.press(Key.Y));
        assertFalse(back.fonts().get(0).glyphFor('ő').orElseThrow().bitmap().isBlank());
    }

    @ParameterizedTest
    @CsvSource({
        "y Y y, cp437, cp437",
        "y Y y, koi8-r, koi8-r",
        "y Y y, iso-8859-7, iso-8859-7",
        "U+0151 U+0150 U+00f8, iso-8859-1, iso-8859-16",
        "U+00e4 U+00c4 U+20ac, iso-8859-15, iso-8859-15",
        "y Y U+0436, cp866, cp866"
    })
    void theKeymapDecidesAndThenTheFont(String symbols, String font, String expected) throws Exception {
        projects.write(
                "own.psf",
                FontFormats.PSF,
                BuiltInFonts.of(CodePage.named(font).orElseThrow(), 16).withTable());

        Export export = projects.export(typing(symbols, "; font='own.psf'"), TargetSystem.DRAGONFLY);

        assertTrue(
                export.fileNames().contains("desk-" + expected + "-8x16.fnt"),
                export.fileNames().toString());
    }

    @Test
    void aChosenCodePageWins() throws Exception {
        Export export =
                Export.of(typing("U+0151 Y y", ""), TargetSystem.DRAGONFLY, CodePage.named("cp850"), Resolver.FILES);

        assertTrue(
                export.fileNames().contains("desk.cp850.kbd"),
                export.fileNames().toString());
    }

    @ParameterizedTest
    @CsvSource({
        "DRAGONFLY, other-driver, UTF-8:, cursor=\"block\"",
        "DRAGONFLY, palette-unused, palette =, palette=\"colours.vtrgb\"",
        "OPENBSD_PCVT, pcvt-limit, keymap: loses, keymap=\"de.LINUX\"",
        "NETBSD, font-unused, only one font, 'font=[\"pc16.fnt\", \"pc8.fnt\"]'",
        "DRAGONFLY, code-pages-disagree, iso-8859-1, font=\"cp850-8x16.fnt\""
    })
    void whatALossSaysIsNoFinding(TargetSystem target, String rule, String loss, String settings) throws Exception {
        projects.write(
                "cp850-8x16.fnt",
                FontFormats.RAW,
                BuiltInFonts.of(CodePage.named("cp850").orElseThrow(), 16));
        Configuration console = projects.project("desk", "driver='linux'; charset='iso-8859-1'; " + settings);

        Export export = Export.of(console, target, CodePage.named("iso-8859-1"), Resolver.FILES);

        assertTrue(rules(Checker.DEFAULT.forTarget(target).check(console)).contains(rule));
        assertFalse(rules(export.findings()).contains(rule));
        assertTrue(
                export.losses().stream().anyMatch(each -> each.contains(loss)),
                export.losses().toString());
    }

    @Test
    void aPaletteIsJudgedOnlyWhereItIsLoaded() throws Exception {
        projects.write("dark.vtrgb", ("0" + ",1".repeat(15) + "\n").repeat(3));
        Configuration console = projects.project("desk", "driver='linux'; palette='dark.vtrgb'");

        assertEquals(List.of(), projects.export(console, TargetSystem.DRAGONFLY).findings());
        assertTrue(rules(projects.export(console, TargetSystem.OPENBSD_PCVT).findings())
                .contains("unreadable-colours"));
    }

    private Configuration typing(String symbols, String more) throws Exception {
        projects.write("own.kmap", "keymaps 0-2\nkeycode 21 = " + symbols + "\n");
        return projects.project("desk", "driver='linux'; keymap='own.kmap'" + more);
    }

    private static List<String> rules(List<Finding> findings) {
        return findings.stream().map(Finding::rule).toList();
    }
}
