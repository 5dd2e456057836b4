package org.scanline.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SafeFilesTest {
    @TempDir
    Path folder;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAndPermissionsAreKept() throws Exception {
        Path file = Files.writeString(folder.resolve("font"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("font"));

        SafeFiles.write(link, new byte[] {'n'});

        assertTrue(Files.isSymbolicLink(link));
        assertEquals("n", Files.readString(file));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
        assertEquals(2, folder.toFile().list().length);
    }

    @Test
    void aMissingFolderIsNamedAsTheCause() {
        Path file = folder.resolve("missing/font");
        assertEquals(
                file + ": error: cannot write it: no such file or folder",
                assertThrows(FormatException.class, () -> SafeFiles.write(file, new byte[0]))
                        .getMessage());
    }
}
