package org.scanline.ui.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Enough of a file's attributes to tell that it has changed. */
public record Stamp(String identity, long size) {
    public static final Stamp MISSING = new Stamp("", -1);

    public static Stamp of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new Stamp(attributes.lastModifiedTime() + " " + attributes.fileKey(), attributes.size());
        } catch (IOException e) {
            return MISSING;
        }
    }
}
