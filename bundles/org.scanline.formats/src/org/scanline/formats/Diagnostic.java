package org.scanline.formats;

/**
 * A message about a place in a file, printed as compilers print theirs.
 *
 * @param topic a word by which a program can tell what sort of trouble it is; empty if the reader names none
 */
public record Diagnostic(String file, Place place, Severity severity, String message, String topic) {
    public Diagnostic(String file, Place place, Severity severity, String message) {
        this(file, place, severity, message, "");
    }

    static Diagnostic error(String file, Place place, String message) {
        return new Diagnostic(file, place, Severity.ERROR, message);
    }

    @Override
    public String toString() {
        return file + place.suffix() + ": " + severity.label() + ": " + message;
    }
}
