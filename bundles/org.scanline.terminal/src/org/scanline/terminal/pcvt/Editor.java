package org.scanline.terminal.pcvt;

import java.util.BitSet;
import org.scanline.terminal.Cells;
import org.scanline.terminal.Screen;
import org.scanline.terminal.internal.Ascii;

/** Prints, erases, inserts and deletes cells at the cursor, and knows which positions are protected. */
final class Editor {

    private final Page page;
    private final Screen screen;
    /** Protection belongs to a position: it stays there when the text moves or is erased. */
    private final BitSet protection = new BitSet();

    private boolean protecting;
    private boolean inserting;

    Editor(Page page) {
        this.page = page;
        screen = page.screen();
    }

    boolean isProtecting() {
        return protecting;
    }

    void setProtecting(boolean on) {
        protecting = on;
    }

    boolean isInserting() {
        return inserting;
    }

    void setInserting(boolean on) {
        inserting = on;
    }

    void dropProtection() {
        protecting = false;
        protection.clear();
    }

    /**
     * Overwrites with bytes from 0x20 to 0x7F, of which there is at least one, as far as the end of the row.
     *
     * @return the index of the first byte not taken
     */
    int print(byte[] bytes, int from, int to, CharacterSet set, int attribute) {
        page.wrapIfPending();
        char[] cells = screen.row(page.row());
        int next = page.column();
        int at = from;
        do {
            cells[next++] = Cells.of(set.glyph(bytes[at++]), attribute);
        } while (at < to && next < cells.length && bytes[at] >= Ascii.SPACE);
        protect(page.column(), next);
        page.advanceTo(next);
        return at;
    }

    /** Stores one cell and leaves the cursor on it. */
    void store(char cell) {
        page.wrapIfPending();
        if (inserting) {
            screen.insertCells(page.row(), page.column(), 1, cell);
        } else {
            screen.row(page.row())[page.column()] = cell;
        }
        protect(page.column(), page.column() + 1);
    }

    void insertCells(int count) {
        screen.insertCells(page.row(), page.column(), count, page.blank());
        protect(page.column(), page.column() + 1);
    }

    void deleteCells(int count) {
        screen.deleteCells(page.row(), page.column(), count, page.blank());
    }

    void eraseCells(int count) {
        erase(page.row(), page.column(), Math.min(page.column() + count, page.columns()), false);
    }

    /** EL, or DECSEL if selective. */
    void eraseInLine(int extent, boolean selective) {
        if (extent <= 2) {
            int end = extent == 1 ? page.column() + 1 : page.columns();
            erase(page.row(), extent == 0 ? page.column() : 0, end, selective);
        }
    }

    /** ED, or DECSED if selective. */
    void eraseInDisplay(int extent, boolean selective) {
        if (extent <= 2) {
            int end = extent == 1 ? page.row() : page.rows();
            for (int row = extent == 0 ? page.row() + 1 : 0; row < end; row++) {
                erase(row, 0, page.columns(), selective);
            }
            eraseInLine(extent, selective);
        }
    }

    /** DECALN. */
    void showAlignmentPattern() {
        screen.fillRows(0, page.rows(), Cells.of('E', Cells.attribute(page.blank())));
        protection.set(0, position(page.rows(), 0), protecting);
        page.moveTo(0, 0);
    }

    private void erase(int row, int from, int end, boolean selective) {
        if (!selective) {
            screen.fill(row, from, end, page.blank());
            return;
        }
        char[] cells = screen.row(row);
        for (int column = from; column < end; column++) {
            if (!protection.get(position(row, column))) {
                cells[column] = Cells.of(Ascii.SPACE, Cells.attribute(cells[column]));
            }
        }
    }

    private void protect(int from, int end) {
        if (protecting || !protection.isEmpty()) {
            protection.set(position(page.row(), from), position(page.row(), end), protecting);
        }
    }

    private static int position(int row, int column) {
        return row * Page.WIDE + column;
    }
}
