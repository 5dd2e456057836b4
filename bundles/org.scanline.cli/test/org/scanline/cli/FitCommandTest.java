package org.scanline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.font.design.Coverage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Report;

class FitCommandTest {
    @TempDir
    Path folder;

    private Path large;
    private Path small;

    @BeforeEach
    void writeFont() throws FormatException, IOException {
        large = Files.write(
                folder.resolve("large.bdf"),
                FontFormats.BDF.write(BuiltInFonts.unicode(16), Options.NONE, new Report("")));
        small = folder.resolve("small.psf.gz");
    }

    @Test
    void keepsWhatCapturedOutputDraws() throws FormatException {
        byte[] capture = "\u001B]0;Ω\u0007\u001B[1mж\u001B(0q".getBytes(StandardCharsets.UTF_8);
        assertEquals(
                0,
                Run.withInput(capture, "fit", "--text", "-", "-o", small, large).status());
        BitmapFont font = FontFormats.ALL.read(small).value();
        assertEquals(List.of((int) 'Ω'), Coverage.ofText(font, "Ωж─").missing());
        assertEquals(256, font.size());
    }

    @Test
    void listsWhatDidNotFit() {
        Run run = Run.of("fit", "--code-page", "cp866,latin1,latin2", "-o", small, large);
        assertEquals(0, run.status());
        assertTrue(run.err().contains("no slot was left") && run.err().contains("ő (U+0151)"), run.err());
        assertFalse(Run.of("fit", "--slots", 512, "--code-page", "cp866,latin1,latin2", "-o", small, large)
                .err()
                .contains("left out"));
    }

    @Test
    void strictWritesNothingIfACharacterIsLeftOut() {
        assertEquals(
                1, Run.of("fit", "--strict", "--chars", "א", "-o", small, large).status());
        assertFalse(Files.exists(small));
    }

    @Test
    void wrongUsage() {
        assertEquals(2, Run.of("fit", "-o", small, large).status());
        assertEquals(
                2,
                Run.of("fit", "--slots", 300, "--chars", "a", "-o", small, large)
                        .status());
        assertEquals(
                2, Run.of("fit", "--code-page", "klingon", "-o", small, large).status());
    }
}
