package org.scanline.formats;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Makes paths of file names, and takes names apart, looking through the suffixes of {@link Packing}. */
public final class FileNames {
    private static final List<String> PACKING_SUFFIXES = List.of(".gz", ".uu");

    private FileNames() {}

    /** {@code psf} for {@code fonts/Lat15.PSF.gz}; empty if there is none. */
    public static String suffix(String path) {
        String name = unpackedName(path);
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** {@code Lat15} for {@code fonts/Lat15.PSF.gz}. */
    public static String stem(String path) {
        String name = unpackedName(path);
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? name : name.substring(0, dot);
    }

    /** {@code Lat15.PSF} for {@code fonts/Lat15.PSF.gz}. */
    public static String unpackedName(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf(File.separatorChar)) + 1);
        for (String suffix : PACKING_SUFFIXES) {
            if (name.toLowerCase(Locale.ROOT).endsWith(suffix)) {
                name = name.substring(0, name.length() - suffix.length());
            }
        }
        return name;
    }

    /** The path that a user typed. */
    public static Path path(String name) throws FormatException {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new FormatException(name, Place.NOWHERE, "this is not a usable file name: " + e.getReason());
        }
    }

    /** One name for a file, however many links lead to it. */
    public static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException notOnDisk) {
            return file.toAbsolutePath().normalize();
        }
    }
}
