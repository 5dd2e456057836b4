package org.scanline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeymapCommandsTest {
    @TempDir
    Path folder;

    private Path keycap() throws IOException {
        return Files.writeString(folder.resolve("keycap.src"), "us:de:\nde|german:K22=z:K27=\\374:A17=@:l1#62:\n");
    }

    @Test
    void infoListsTheEntriesOfAKeycapFile() throws IOException {
        String info = Run.of("info", "--read", "entry=german", keycap()).out();
        assertTrue(info.contains("overlays: 4") && info.contains("entry=de  of: us, de"), info);
    }

    @Test
    void aConvertedEntryTypesTheSameUnderOtherKeyNumbers() throws IOException {
        Path kbd = folder.resolve("de.cp850.kbd");
        Run converted = Run.of("convert", "--read", "entry=de", keycap(), "-o", kbd);
        assertTrue(converted.err().contains("drops the entries other than 'de'"), converted.err());
        byte[] events = "+21 +26 +93 +16".getBytes(StandardCharsets.US_ASCII);
        assertEquals(
                "7a8140\n",
                Run.withInput(events, "type", "--set", "keymap=" + kbd, "-").out());
    }

    @Test
    void strictWritesNothingThatLosesACharacter() throws IOException {
        Path out = folder.resolve("de.koi8-r.kbd");
        Run refused = Run.of("convert", "--strict", "--read", "entry=de", keycap(), "-o", out);
        assertEquals(1, refused.status());
        assertTrue(refused.err().contains("koi8-r lacks: ü"), refused.err());
        assertFalse(Files.exists(out));
    }
}
