package org.scanline.formats;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** A file cannot be read or written. The message names the file, the place and the cause. */
public final class FormatException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    public FormatException(Diagnostic diagnostic) {
        super(diagnostic.toString());
        this.diagnostic = diagnostic;
    }

    public FormatException(String file, Place place, String message) {
        this(Diagnostic.error(file, place, message));
    }

    /** Puts an I/O failure into a user's words; {@code verb} is "read" or "write". */
    public static FormatException cannot(String verb, String file, IOException cause) {
        FormatException failure = new FormatException(file, Place.NOWHERE, "cannot " + verb + " it: " + reason(cause));
        failure.initCause(cause);
        return failure;
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason().toLowerCase(Locale.ROOT);
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String message = cause.getMessage();
        return message == null ? cause.getClass().getSimpleName() : message;
    }
}
