package org.scanline.ui;

import java.util.List;

/** Finds what to colour in one line of a {@link SourcePage}. */
@FunctionalInterface
public interface Highlighter {
    Highlighter NONE = line -> List.of();

    /** What a piece of text is. */
    enum Kind {
        COMMENT,
        KEYWORD,
        STRING,
        NUMBER,
        NAME
    }

    /** A piece of a line, by its index in that line. */
    record Token(int start, int length, Kind kind) {}

    /** The tokens from left to right, without overlaps. */
    List<Token> tokens(String line);
}
