package org.scanline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.font.FontFormats;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Report;

class CheckCommandTest {
    @TempDir
    Path folder;

    private Path font;

    @BeforeEach
    void writeFont() throws FormatException, IOException {
        font = Files.write(
                folder.resolve("pc.psf"),
                FontFormats.PSF.write(BuiltInFonts.cp437(16).withTable(), Options.NONE, new Report("")));
    }

    @Test
    void aGoodFontGivesOnlyTheSummary() {
        Run run = Run.of("check", font);
        assertEquals(
                List.of(0, "1 file checked: 0 errors, 0 warnings\n", ""), List.of(run.status(), run.out(), run.err()));
    }

    @Test
    void jsonHasOneFindingALineAndABadFileDoesNotStopTheOthers() {
        Run run = Run.of("check", "--json", "--target", "dragonfly", folder.resolve("gone.fnt"), font);
        List<JsonObject> findings = run.out()
                .lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
        assertEquals(1, run.status());
        assertEquals(
                List.of("unreadable", "font-format"),
                findings.stream().map(each -> each.get("rule").getAsString()).toList());
        assertEquals(font.toString(), findings.get(1).get("file").getAsString());
        assertEquals("error", findings.get(1).get("severity").getAsString());
    }

    @Test
    void aWarningLeavesTheStatusAtZero() {
        Run run = Run.withInput("жук".getBytes(StandardCharsets.UTF_8), "check", "--text", "-", font);
        assertEquals(0, run.status());
        assertTrue(run.err().startsWith(font + ": warning: the text has ж (U+0436)"), run.err());
    }

    @Test
    void anUnknownTargetIsWrongUsage() {
        Run run = Run.of("check", "--target", "beos", font);
        assertEquals(2, run.status());
        assertTrue(run.err().contains("linux-vga"), run.err());
    }
}
