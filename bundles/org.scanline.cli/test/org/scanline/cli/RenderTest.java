package org.scanline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenderTest {
    @TempDir
    Path folder;

    private static Run withInput(String input, Object... arguments) {
        return Run.withInput(input.getBytes(StandardCharsets.ISO_8859_1), arguments);
    }

    @Test
    void lineFeedsReturnTheCarriageUnlessRaw() {
        assertEquals(
                "a\n░\n" + "\n".repeat(23),
                withInput("a\n\u00B0", "render", "-").out());
        assertTrue(withInput("a\nb", "render", "--raw", "-").out().startsWith("a\n b\n"));
    }

    @Test
    void aGzippedStreamReadsLikeThePlainOneUnlessItIsCutShort() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write("one\ntwo".getBytes(StandardCharsets.US_ASCII));
        }
        assertEquals(
                withInput("one\ntwo", "render", "-").out(),
                Run.withInput(packed.toByteArray(), "render", "-").out());
        assertEquals(
                1,
                Run.withInput(Arrays.copyOf(packed.toByteArray(), 14), "render", "-")
                        .status());
    }

    @Test
    void cookingEqualsReplacingEachLineFeed() {
        Random random = new Random(1);
        for (int length : new int[] {1, 7, 8, 9, 500, 65_536, 65_537, 140_000}) {
            StringBuilder text = new StringBuilder();
            random.ints(length, 0, 6).forEach(index -> text.append("\n\013\u008Aabc".charAt(index)));
            assertEquals(
                    withInput(text.toString().replace("\n", "\r\n"), "render", "--raw", "--format", "json", "-")
                            .out(),
                    withInput(text.toString(), "render", "--format", "json", "-")
                            .out());
        }
    }

    @Test
    void eachInputHasAFreshConsoleAndABadOneDoesNotStopTheRest() throws IOException {
        Path file = Files.writeString(folder.resolve("a.vt"), "ab\033[6n");
        Run run = Run.of("render", "--set", "driver=linux", "--format", "json", file, folder.resolve("none"), file);
        assertEquals(1, run.status());
        assertEquals(
                2,
                run.out()
                        .lines()
                        .filter(line -> line.endsWith("\"cursor\":[0,2],\"reply\":\"G1sxOzNS\"}"))
                        .count());
    }

    @Test
    void aPictureHasTheAdaptersResolutionAndTheCursorUnlessAskedNotTo() throws IOException {
        Path picture = folder.resolve("screen.png");
        withInput("", "render", "--set", "adapter=ega", "-o", picture, "-");
        BufferedImage image = ImageIO.read(picture.toFile());
        assertEquals(List.of(640, 350, 0xFFAAAAAA), List.of(image.getWidth(), image.getHeight(), image.getRGB(0, 0)));
        withInput("", "render", "--no-cursor", "-o", picture, "-");
        assertEquals(0xFF000000, ImageIO.read(picture.toFile()).getRGB(0, 0));
    }

    @Test
    void aDumpBringsItsOwnSize() {
        String dump = "SCRSHOT_\001\002\050\031" + "x\007".repeat(41);
        assertTrue(withInput(dump, "render", "--from", "cells", "-").out().startsWith("x".repeat(40) + "\nx\n"));
        assertTrue(withInput(dump, "render", "--set", "size=80x50", "--from", "cells", "-")
                .out()
                .startsWith("x".repeat(40) + "\nx\n"));
        assertEquals(
                1, withInput("SCRSHOT_\001", "render", "--from", "cells", "-").status());
        assertTrue(withInput("x\007".repeat(2001), "render", "--from", "cells", "-")
                .err()
                .contains("warning"));
    }

    @Test
    void commandsRunAfterThoseOfTheConfiguration() throws IOException {
        Path file = Files.writeString(folder.resolve("a.console"), "startup = 'vidcontrol 80x50'");
        Run run = withInput("", "render", "-c", file, "--run", "vidcontrol -i adapter", "-");
        assertEquals(50, run.out().lines().count());
        assertTrue(run.err().contains("current mode:30"));
        assertEquals(1, withInput("", "render", "--run", "rm -rf x", "-").status());
    }

    @Test
    void badSettingsAreBadInputAndBadOptionsWrongUsage() {
        Run run = withInput("", "render", "--set", "size=81x25", "-");
        assertEquals(1, run.status());
        assertTrue(run.err().contains("80x50"));
        assertEquals(2, withInput("", "render", "--set", "size", "-").status());
    }

    @Test
    void typePrintsALineForEachLineOfKeys() {
        assertEquals(
                "41\n\n61\n",
                withInput("+42 +30 -30\r\n\r\n+30", "type", "--format", "hex", "-")
                        .out());
        assertEquals("^[[A\n", withInput("+95", "type", "--format", "text", "-").out());
        Run bad = withInput("+30 30\n+500\n+48\n", "type", "-");
        assertEquals("\n\n62\n", bad.out());
        assertEquals(1, bad.status());
        assertTrue(bad.err().startsWith("-:1:5: error:"));
    }
}
