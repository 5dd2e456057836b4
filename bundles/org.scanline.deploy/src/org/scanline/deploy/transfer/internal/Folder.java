package org.scanline.deploy.transfer.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;
import org.scanline.formats.SafeFiles;

/** Writes files into one folder and nowhere else. */
public final class Folder {
    private Folder() {}

    /**
     * Fails if a file is in the way.
     *
     * @param replaceable the names of files that may be overwritten, unless they are links to elsewhere
     */
    public static void requireRoom(Path folder, Set<String> names, List<String> replaceable) throws FormatException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new FormatException(folder.toString(), Place.NOWHERE, "this is a file; name a folder");
        }
        for (String name : names) {
            Path file = folder.resolve(name);
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !(replaceable.contains(name) && isPlainFile(file))) {
                throw new FormatException(
                        file.toString(), Place.NOWHERE, "this file is in the way; move it, or choose another folder");
            }
        }
    }

    /** Writes the files, and removes those of the replaceable ones that are not among them. */
    public static void write(Path folder, Map<String, byte[]> files, List<String> replaceable) throws FormatException {
        requireRoom(folder, files.keySet(), replaceable);
        try {
            Files.createDirectories(folder);
            for (String old : replaceable) {
                if (!files.containsKey(old) && isPlainFile(folder.resolve(old))) {
                    Files.delete(folder.resolve(old));
                }
            }
        } catch (IOException e) {
            throw FormatException.cannot("write", folder.toString(), e);
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            SafeFiles.write(folder.resolve(file.getKey()), file.getValue());
        }
    }

    private static boolean isPlainFile(Path file) {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
    }
}
