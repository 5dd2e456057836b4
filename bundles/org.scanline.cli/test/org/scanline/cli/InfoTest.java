package org.scanline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InfoTest {
    @TempDir
    Path folder;

    @Test
    void describesAFontAndWhatWasGuessed() throws IOException {
        String out = Run.of("info", Files.write(folder.resolve("koi8-r.fnt"), new byte[3584]))
                .out();
        assertTrue(out.contains("koi8-r.fnt: font, Raw font (raw)\n  width: 8\n  height: 14\n"), out);
        assertTrue(out.contains("\n    charset=koi8-r\n"), out);
    }

    @Test
    void printsALineOfJsonForEachGoodFile() throws IOException {
        Run run = Run.of(
                "info",
                "--json",
                Files.writeString(folder.resolve("a.console"), "driver = \"linux\"\n"),
                Files.writeString(folder.resolve("notes"), "no font"),
                Files.write(folder.resolve("map.scm"), new byte[256]));
        assertEquals(1, run.status());
        List<String> lines = run.out().lines().toList();
        assertEquals(2, lines.size());
        assertTrue(lines.get(0).contains("\"driver\":\"linux\""), lines.get(0));
        assertTrue(lines.get(1).contains("\"kind\":\"screen map\""), lines.get(1));
        assertTrue(run.err().startsWith(folder.resolve("notes") + ": error: "), run.err());
    }
}
