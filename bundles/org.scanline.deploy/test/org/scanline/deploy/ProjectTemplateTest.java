package org.scanline.deploy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.scanline.console.Configuration;
import org.scanline.console.Console;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.deploy.check.Checker;
import org.scanline.deploy.check.Finding;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Loaded;
import org.scanline.formats.Packing;
import org.scanline.formats.Source;
import org.scanline.keymap.BuiltInLayout;

class ProjectTemplateTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(TargetSystem.class)
    void everyTemplateStartsAndHasNoFindings(TargetSystem target) throws Exception {
        for (BuiltInLayout layout : BuiltInLayout.values()) {
            Configuration configuration = create(ProjectTemplate.of(target, layout));
            assertEquals(target, TargetSystem.of(configuration));
            List<Finding> findings = new ArrayList<>(Checker.DEFAULT.check(configuration));
            // No keymap makes pcvt's Caps Lock act beyond ASCII, so that note cannot be avoided.
            findings.removeIf(finding ->
                    target == TargetSystem.OPENBSD_PCVT && finding.rule().equals("caps-lock-ignored"));
            assertEquals(List.of(), findings, layout.title());
            assertTrue(
                    Console.powerOn(Setup.load(configuration)).setup().keymap().isPresent());
        }
    }

    @Test
    void aFontOfTheUsersReplacesTheFamilyAndBringsItsCodePage() throws Exception {
        BitmapFont font = BuiltInFonts.of(CodePage.named("koi8-r").orElseThrow(), 16);
        Configuration configuration = create(dragonfly()
                .with(Setting.FONT, "mine.fnt.gz", new Loaded<>(font, FontFormats.RAW, Packing.gzip(), List.of())));
        assertEquals(List.of("mine.fnt.gz"), configuration.list(Setting.FONT));
        assertEquals("koi8-r", configuration.get(Setting.CHARSET));
        assertEquals(font.glyphs(), Setup.load(configuration).fonts().get(0).glyphs());
    }

    @Test
    void twoFilesOfOneNameAreRefused() {
        Loaded<BitmapFont> font = new Loaded<>(BuiltInFonts.cp437(16), FontFormats.RAW, Packing.NONE, List.of());
        assertThrows(FormatException.class, () -> create(dragonfly().with(Setting.FONT, "us.cp437.kbd", font)));
    }

    private static ProjectTemplate dragonfly() {
        return ProjectTemplate.of(TargetSystem.DRAGONFLY, BuiltInLayout.US);
    }

    private Configuration create(ProjectTemplate template) throws FormatException, IOException {
        Path file = folder.resolve("new.console");
        for (Map.Entry<Path, byte[]> entry : template.files(file).entrySet()) {
            Files.write(entry.getKey(), entry.getValue());
        }
        return Configuration.read(Source.open(file));
    }
}
