package org.scanline.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransferTest {
    @TempDir
    Path folder;

    @Test
    void anImportedExportRendersTheSame() throws IOException {
        Path original = Files.writeString(folder.resolve("a.console"), "size = '80x50'\ncolours.background = 'blue'\n");
        Path text = Files.writeString(folder.resolve("text"), "Hello\n");

        Run export = Run.of("export", "-c", original, "--target", "freebsd-sc", "-d", folder.resolve("out"));
        Run back = Run.of("import", "-d", folder.resolve("b"), folder.resolve("out"));

        assertEquals(List.of(0, "", 0, ""), List.of(export.status(), export.err(), back.status(), back.err()));
        assertTrue(back.out().contains("FreeBSD with syscons"), back.out());
        assertArrayEquals(picture(original, text), picture(folder.resolve("b/b.console"), text));
    }

    @Test
    void anErrorStopsTheExportUnlessItIsForced() {
        Path out = folder.resolve("out");

        Run refused = Run.of("export", "--set", "cursor=round", "-d", out);

        assertEquals(1, refused.status());
        assertTrue(
                refused.err().contains("'cursor' cannot be 'round'")
                        && refused.err().contains("--force"),
                refused.err());
        assertFalse(Files.exists(out));
        assertEquals(
                0,
                Run.of("export", "--set", "cursor=round", "--force", "-d", out).status());
        assertTrue(Files.exists(out.resolve("rc.conf")));
    }

    @Test
    void aDryRunListsTheLossesAndWritesNothing() {
        Run run =
                Run.of("export", "--set", "saver=star", "--target", "linux", "--dry-run", "-d", folder.resolve("out"));

        assertEquals(0, run.status());
        assertTrue(run.err().contains("saver = star: cannot be set on Linux"), run.err());
        assertTrue(run.out().contains("vconsole.conf"), run.out());
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @Test
    void aFolderWithoutSettingsIsBadInput() {
        Run run = Run.of("import", "-d", folder.resolve("b"), folder);

        assertEquals(1, run.status());
        assertTrue(run.err().startsWith(folder + ": error: found no console settings"), run.err());
    }

    private static byte[] picture(Path configuration, Path text) {
        Run run = Run.of("render", "-c", configuration, "--format", "png", "-o", "-", text);
        assertEquals(0, run.status(), run.err());
        return run.bytes();
    }
}
