package org.scanline.terminal.pcvt;

import static org.scanline.terminal.internal.Ranges.clamp;

import org.scanline.terminal.Screen;

/** The usable part of the screen: its size, its margins, the cursor and scrolling. */
final class Page {

    static final int NARROW = 80;
    static final int WIDE = 132;

    private static final int NO_ROW = -1;
    private static final int LABEL_ROWS = 3;
    private static final int FORCED_ROWS = 24;
    private static final int DEFAULT_PAGES = 8;
    private static final int FEWEST_PAGES = 2;
    private static final int MOST_PAGES = 100;

    private final PcvtEmulation emulation;
    private final Screen screen;
    private int scrollbackPages = DEFAULT_PAGES;
    private boolean force24;
    private boolean labels;
    private int rows;
    private int top;
    private int bottom;
    private int row;
    private int column;
    /** The row whose last column was written, for as long as the cursor stays in that column. */
    private int wrapRow = NO_ROW;
    /** Set when the cursor is addressed well below the margins; line feeds then scroll nothing. */
    private boolean free;

    private boolean autowrap = true;
    private boolean originMode;

    Page(PcvtEmulation emulation, int physicalRows, boolean force24) {
        this.emulation = emulation;
        this.force24 = force24;
        screen = new Screen(NARROW, physicalRows, emulation.blank());
        rows = usableRows(physicalRows);
        startAfresh();
    }

    Screen screen() {
        return screen;
    }

    char blank() {
        return emulation.blank();
    }

    int rows() {
        return rows;
    }

    int columns() {
        return screen.columns();
    }

    boolean isWide() {
        return columns() == WIDE;
    }

    boolean isForce24() {
        return force24;
    }

    boolean hasLabels() {
        return labels;
    }

    int row() {
        return row;
    }

    int column() {
        return column;
    }

    boolean autowraps() {
        return autowrap;
    }

    void setAutowrap(boolean on) {
        autowrap = on;
    }

    boolean inOriginMode() {
        return originMode;
    }

    void setOriginMode(boolean on) {
        originMode = on;
    }

    void moveTo(int newRow, int newColumn) {
        row = clamp(newRow, 0, rows - 1);
        moveToColumn(newColumn);
    }

    void moveToColumn(int newColumn) {
        column = clamp(newColumn, 0, columns() - 1);
        if (column != columns() - 1) {
            wrapRow = NO_ROW;
        }
    }

    void moveUp(int count) {
        row = Math.max(row - count, row >= top ? top : 0);
    }

    void moveDown(int count) {
        row = Math.min(row + count, row <= bottom ? bottom : rows - 1);
    }

    /** CUP, with its parameters counted from 1. */
    void address(int line, int position) {
        row = originMode ? clamp(top + line - 1, top, bottom) : clamp(line - 1, 0, rows - 1);
        moveToColumn(position - 1);
        free = row >= bottom + 2;
    }

    /** Called before a character is stored. */
    void wrapIfPending() {
        if (wrapRow == row && autowrap) {
            moveToColumn(0);
            lineFeed();
        }
    }

    /** Called after characters were stored up to, but not in, a column. */
    void advanceTo(int next) {
        if (next < columns()) {
            column = next;
        } else {
            column = next - 1;
            wrapRow = row;
        }
    }

    void lineFeed() {
        if (free) {
            row = Math.min(row + 1, rows - 1);
        } else {
            index();
        }
    }

    boolean isAboutToScroll() {
        return !free && row >= bottom;
    }

    void index() {
        if (row < bottom) {
            row++;
        } else {
            scrollUp(1);
        }
    }

    void reverseIndex() {
        if (row > top) {
            row--;
        } else {
            scrollDown(1);
        }
    }

    void scrollUp(int count) {
        if (top > 0) {
            screen.scrollUp(top, bottom + 1, count, blank());
            return;
        }
        for (int left = Math.min(count, bottom + 1); left > 0; left--) {
            screen.scrollIntoHistory(bottom + 1, blank());
        }
    }

    void scrollDown(int count) {
        screen.scrollDown(top, bottom + 1, count, blank());
    }

    /** IL and DL. A count that is given stops one row short of the margin. */
    void shiftRows(int parameter, boolean insert) {
        if (row < top || row > bottom) {
            return;
        }
        int count = parameter == 0 ? 1 : Math.min(parameter, bottom - row);
        if (insert) {
            screen.scrollDown(row, bottom + 1, count, blank());
        } else {
            screen.scrollUp(row, bottom + 1, count, blank());
        }
        moveToColumn(0);
    }

    /** DECSTBM, with its parameters counted from 1. */
    void setMargins(int first, int last) {
        if (first == 0 && last == 0) {
            openMargins();
            moveTo(0, 0);
        } else if (last > first) {
            top = clamp(first, 1, rows - 1) - 1;
            bottom = clamp(last, 2, rows) - 1;
            free = false;
            moveTo(originMode ? top : 0, 0);
        }
    }

    void softReset() {
        openMargins();
        free = false;
        autowrap = true;
        originMode = false;
    }

    void setColumns(int columns) {
        screen.resize(columns, screen.rows(), blank());
        screen.fillRows(0, screen.rows(), blank());
        moveTo(0, 0);
        startAfresh();
    }

    void layOut(int physicalRows, boolean newForce24, boolean newLabels) {
        force24 = newForce24;
        labels = newLabels;
        screen.scrollUp(0, rows, row + 1 - usableRows(physicalRows), blank());
        clipTo(physicalRows);
        openMargins();
    }

    void clipTo(int physicalRows) {
        int newRows = usableRows(physicalRows);
        screen.resize(columns(), physicalRows, blank());
        screen.fillRows(Math.min(rows, newRows), physicalRows, blank());
        rows = newRows;
        bottom = Math.min(bottom, rows - 1);
        top = Math.min(top, bottom - 1);
        moveTo(row, column);
        setScrollbackPages(scrollbackPages);
    }

    void setScrollbackPages(int pages) {
        scrollbackPages = clamp(pages, FEWEST_PAGES, MOST_PAGES);
        screen.history().clear();
        screen.history().setCapacity((scrollbackPages - 1) * rows);
    }

    private void startAfresh() {
        openMargins();
        setScrollbackPages(scrollbackPages);
    }

    private void openMargins() {
        top = 0;
        bottom = rows - 1;
    }

    private int usableRows(int physicalRows) {
        if (physicalRows < LABEL_ROWS + 2) {
            throw new IllegalArgumentException("A pcvt screen cannot have only " + physicalRows + " rows");
        }
        int usable = labels ? physicalRows - LABEL_ROWS : physicalRows;
        return force24 && usable == FORCED_ROWS + 1 ? FORCED_ROWS : usable;
    }
}
