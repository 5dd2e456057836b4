package org.scanline.keymap.internal.linux;

import org.scanline.keymap.Origin;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.Span;
import org.scanline.keymap.internal.TextEdit;

/**
 * Where something is written.
 *
 * @param anchor the statement of the keymap's own file that leads here: this one, or an {@code include}
 */
record Site(KeymapText file, Span span, Span anchor) {
    boolean isOwn() {
        return !file.isIncluded();
    }

    /** Removes the statement, and its line unless a comment remains there. */
    void remove(TextEdit edit) {
        int next = file.nextLineStart(span.end());
        boolean alone = file.scanned().substring(span.end(), next).isBlank();
        edit.replace(alone ? new Span(file.lineStart(span.start()), next) : span, "");
    }

    Origin origin() {
        return file.origin(span.start());
    }
}
