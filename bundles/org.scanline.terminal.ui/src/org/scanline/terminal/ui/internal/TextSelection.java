package org.scanline.terminal.ui.internal;

import java.util.StringJoiner;
import org.scanline.console.Snapshot;

/**
 * Cells marked for copying, from one to another in reading order. Cells are numbered row after row.
 *
 * @param anchor where the drag began
 */
record TextSelection(int anchor, int end) {
    static final TextSelection NONE = new TextSelection(-1, -1);

    boolean contains(int cell) {
        return cell >= Math.min(anchor, end) && cell <= Math.max(anchor, end);
    }

    /** The marked part of each row, without trailing blanks. */
    String textOf(Snapshot screen) {
        int columns = screen.size().columns();
        int first = Math.min(anchor, end);
        int last = Math.min(Math.max(anchor, end), screen.characters().length - 1);
        StringJoiner text = new StringJoiner("\n");
        for (int from = first; from >= 0 && from <= last; from += columns - from % columns) {
            int count = Math.min(last + 1 - from, columns - from % columns);
            text.add(new String(screen.characters(), from, count).stripTrailing());
        }
        return text.toString();
    }
}
