package org.scanline.keymap.ui.internal.board;

/**
 * One inscription of a key cap.
 *
 * @param missing whether it is a character that the console's font lacks
 */
public record Legend(String text, Kind kind, boolean missing) {
    public static final Legend NONE = new Legend("", Kind.WORD, false);

    /** How it is written. */
    public enum Kind {
        CHARACTER,
        DEAD_KEY,
        WORD
    }
}
