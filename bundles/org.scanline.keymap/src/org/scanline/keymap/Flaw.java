package org.scanline.keymap;

import java.util.Optional;
import java.util.stream.Stream;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.Severity;

/** Something in a file that its system's loader refuses or ignores. */
public record Flaw(Kind kind, Origin origin, String message) {
    /** The causes. The first four stop reading: see {@link Flaw#kindOf}. */
    public enum Kind {
        SYNTAX,
        UNKNOWN_NAME,
        OUT_OF_RANGE,
        INCLUDE,
        CARRIAGE_RETURN,
        /** A byte-order mark or UTF-16. */
        ENCODING,
        LAST_NEWLINE,
        UTF8_BETWEEN_QUOTES,
        /** {@code U+20AC} in a {@code .kbd} file, as {@code ckbcomp -freebsd} writes it. */
        CODE_POINT_SPELLING,
        UNKNOWN_CHARSET,
        /** Only recent versions of the loader know the name. */
        NEWER_NAME,
        /** The loader takes the file, but drops a part of it. */
        IGNORED,
        /** The loader takes the file, but drops a letter's mark for Caps Lock. */
        CAPS_LOCK_IGNORED,
        /** The file exceeds a table or buffer of the driver or its loader. */
        LIMIT;

        /** Whether {@link Keymap#repaired} removes it, provided that it is not in an included file. */
        public boolean isRepairable() {
            return this == CARRIAGE_RETURN
                    || this == ENCODING
                    || this == LAST_NEWLINE
                    || this == UTF8_BETWEEN_QUOTES
                    || this == CODE_POINT_SPELLING
                    || this == NEWER_NAME;
        }
    }

    /** The flaw behind what a keymap's reader said or threw, if the file's content was to blame. */
    public static Optional<Kind> kindOf(Diagnostic diagnostic) {
        return Stream.of(Kind.values())
                .filter(kind -> kind.name().equals(diagnostic.topic()))
                .findFirst();
    }

    public Diagnostic warning() {
        return diagnostic(Severity.WARNING);
    }

    public Diagnostic diagnostic(Severity severity) {
        return new Diagnostic(origin.file(), origin.place(), severity, message, kind.name());
    }
}
