package org.scanline.keymap.internal;

import org.scanline.formats.FormatException;
import org.scanline.keymap.Flaw;

/** Travels as the cause of a {@link FormatException}, to say what kind of flaw stopped the reader. */
public final class FlawCause extends Exception {
    private static final long serialVersionUID = 1L;

    private final Flaw.Kind kind;

    FlawCause(Flaw.Kind kind) {
        super(kind.name(), null, false, false);
        this.kind = kind;
    }

    public Flaw.Kind kind() {
        return kind;
    }
}
