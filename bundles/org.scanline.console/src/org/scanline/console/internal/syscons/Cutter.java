package org.scanline.console.internal.syscons;

import java.util.Collection;
import java.util.stream.IntStream;
import org.scanline.terminal.Cells;

/** Selects at the pointer of a terminal, and fills the cut buffer with the glyphs selected. */
final class Cutter {
    private final StringBuilder buffer;
    private final Selection selection;
    private final char[] cells;
    private final int columns;
    private final int pointer;

    Cutter(VirtualTerminal terminal, StringBuilder buffer) {
        this.buffer = buffer;
        this.selection = terminal.selection();
        this.cells = terminal.view();
        this.columns = terminal.size().columns();
        this.pointer = terminal.pointer().cell(terminal.layout());
    }

    /** A second click on the one selected cell drops the selection. */
    void start(Collection<VirtualTerminal> all) {
        boolean again = selection.isMarked() && selection.first() == pointer && selection.last() == pointer;
        all.forEach(terminal -> terminal.selection().unmark());
        buffer.setLength(0);
        if (again) {
            return;
        }
        if (isBlankToRowEnd(pointer)) {
            selection.mark(runStart(), rowEnd(pointer));
            buffer.append('\r');
        } else {
            take(pointer, pointer);
        }
        selection.setDragging(true);
    }

    void selectWord() {
        take(runStart(), runEnd(pointer));
    }

    void selectRow() {
        take(rowEnd(pointer) + 1 - columns, rowEnd(pointer));
        buffer.append('\r');
    }

    /** Keeps the end of the selection that is farther from the pointer, and drags the other. */
    void extend() {
        if (!selection.isMarked() || selection.isDragging()) {
            return;
        }
        int first = selection.first();
        int last = selection.last();
        boolean keepsFirst = pointer - first > last + 1 - pointer || pointer > last;
        selection.mark(keepsFirst ? first : last + 1, pointer);
        selection.setDragging(true);
        drag();
    }

    /** Each row's end replaces all that follows the last visible glyph, which is why blank rows vanish. */
    void drag() {
        selection.mark(selection.anchor(), pointer);
        buffer.setLength(0);
        int visible = 0;
        int last = selection.last();
        for (int at = selection.first(); at <= last; at++) {
            buffer.append((char) Cells.glyph(cells[at]));
            visible = isSpace(at) ? visible : buffer.length();
            if (at == rowEnd(at) || at == last && isBlankToRowEnd(at)) {
                buffer.setLength(visible);
                buffer.append('\r');
            }
        }
        if (isBlankToRowEnd(last)) {
            selection.growTo(rowEnd(last));
        }
    }

    private void take(int first, int last) {
        selection.mark(first, last);
        buffer.setLength(0);
        IntStream.rangeClosed(first, last).forEach(at -> buffer.append((char) Cells.glyph(cells[at])));
    }

    private int runStart() {
        int at = pointer;
        while (at % columns > 0 && isSpace(at - 1) == isSpace(pointer)) {
            at--;
        }
        return at;
    }

    private int runEnd(int from) {
        int at = from;
        while (at < rowEnd(from) && isSpace(at + 1) == isSpace(from)) {
            at++;
        }
        return at;
    }

    private boolean isBlankToRowEnd(int from) {
        return isSpace(from) && runEnd(from) == rowEnd(from);
    }

    private int rowEnd(int at) {
        return at - at % columns + columns - 1;
    }

    private boolean isSpace(int at) {
        return Cells.glyph(cells[at]) == ' ';
    }
}
