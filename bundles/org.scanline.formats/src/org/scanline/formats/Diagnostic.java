package org.scanline.formats;

/** A message about a place in a file, printed as compilers print theirs. */
public record Diagnostic(String file, Place place, Severity severity, String message) {
    public static Diagnostic error(String file, Place place, String message) {
        return new Diagnostic(file, place, Severity.ERROR, message);
    }

    @Override
    public String toString() {
        return file + place.suffix() + ": " + severity.label() + ": " + message;
    }
}
