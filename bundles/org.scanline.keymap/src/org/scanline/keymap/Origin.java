package org.scanline.keymap;

import org.scanline.formats.Place;

/**
 * Where something is written.
 *
 * @param file the name for messages; for an included file, its path
 * @param line counted from 1, as is the column
 * @param included whether that is another file than the keymap's own
 */
public record Origin(String file, int line, int column, boolean included) {
    public Place place() {
        return Place.line(line, column);
    }
}
