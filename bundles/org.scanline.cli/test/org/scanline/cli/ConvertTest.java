package org.scanline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertTest {
    private static final String HEX = "0041:0000000018242442427E424242420000\n";

    @TempDir
    Path folder;

    private Path file(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), content);
    }

    @Test
    void theOutputsNameChoosesFormatAndPacking() throws IOException {
        Path packed = folder.resolve("a.bdf.gz");
        assertEquals(0, Run.of("convert", file("a.hex", HEX), "-o", packed).status());
        assertEquals(0x1F, Files.readAllBytes(packed)[0]);
        assertEquals(HEX, Run.of("convert", "--to", "hex", packed, "-o", "-").out());
    }

    @Test
    void listsLossesAndStrictLeavesTheOldFile() throws IOException {
        Path input = file("a.hex", "# mine\n" + HEX);
        Path output = file("a.psf", "old");
        assertEquals(1, Run.of("convert", "--strict", input, "-o", output).status());
        assertEquals("old", Files.readString(output));
        Run run = Run.of("convert", input, "-o", output);
        assertEquals(0, run.status());
        assertEquals(
                input + ": warning: writing psf drops 1 comment line", run.err().strip());
    }

    @Test
    void oneBadFileDoesNotStopTheOthers() throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("convert", "--to", "bdf", "-d", folder.resolve("new/out")));
        for (int number = 0; number < 30; number++) {
            arguments.add(file(number + ".hex", number == 3 ? HEX.substring(0, 20) : HEX));
        }
        Run run = Run.of(arguments.toArray());
        assertEquals(1, run.status());
        assertTrue(run.err().startsWith(folder.resolve("3.hex") + ":1:21: error: "), run.err());
        assertEquals(29, folder.resolve("new/out").toFile().list().length);
    }

    @Test
    void noResultReplacesAnotherOrAnInput() throws IOException {
        Path second = file("b/font.hex", HEX.replace("0041", "0042"));
        Run run = Run.of("convert", "--to", "hex", "-d", folder, file("a/font.hex", HEX), second);
        assertEquals(1, run.status());
        assertTrue(run.err().contains("is already the result of"), run.err());
        assertEquals(
                1,
                Run.of("convert", "--to", "hex", "-d", folder, second, folder.resolve("font.hex"))
                        .status());
        assertEquals(HEX, Files.readString(folder.resolve("font.hex")));
    }

    @Test
    void uuencodingStaysWhenAFileIsSavedAgain() throws IOException {
        Path first = folder.resolve("a.fnt");
        Run.of("convert", "--uuencode", file("a.hex", HEX), "-o", first);
        assertTrue(Files.readString(first).startsWith("begin 644 a.fnt\n"));
        Run.of("convert", "-d", folder.resolve("again"), first);
        assertEquals(Files.readString(first), Files.readString(folder.resolve("again/a.fnt")));
    }

    @Test
    void appliesAndExtractsUnicodeTables() throws IOException {
        Run run =
                Run.of("convert", "--table", file("t.uni", "0 U+0391"), "--to", "table", file("a.hex", HEX), "-o", "-");
        assertTrue(run.out().endsWith("0x000\tU+0391\n"), run.out());
    }

    @Test
    void convertsOtherKindsFromStandardInput() {
        byte[] palette = "#000000\n".repeat(16).getBytes(StandardCharsets.US_ASCII);
        assertEquals(
                3,
                Run.withInput(palette, "convert", "--to", "setvtrgb", "-o", "-", "-")
                        .out()
                        .lines()
                        .count());
        Run wrong = Run.withInput(palette, "convert", "--to", "psf", "-o", "-", "-");
        assertEquals(1, wrong.status());
        assertTrue(wrong.err().contains("this palette cannot be written as psf"), wrong.err());
    }

    @Test
    void wrongUsageHasStatus2() {
        assertEquals(2, Run.of("convert", "a.hex").status());
        assertEquals(2, Run.of("convert", "a.hex", "b.hex", "-o", "c.bdf").status());
        assertEquals(2, Run.of("convert", "a.hex", "-o", "c.what").status());
        assertEquals(
                2,
                Run.of("convert", "a.hex", "-o", "c.bdf", "--read", "hight=8").status());
        assertTrue(Run.of("convert", "--to", "yaf", "a.hex", "-o", "-").err().contains("did you mean 'yaff'?"));
    }
}
