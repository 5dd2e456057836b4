package org.scanline.keymap;

/** A stretch of a keymap's text to highlight. */
public record Token(int offset, int length, Kind kind) {
    /** What the stretch is. */
    public enum Kind {
        COMMENT,
        STRING,
        KEYWORD,
        NUMBER,
        NAME
    }
}
