package org.scanline.terminal.linux;

import static org.scanline.terminal.internal.Ranges.clamp;

import org.scanline.terminal.Cells;
import org.scanline.terminal.Screen;
import org.scanline.terminal.internal.Ascii;
import org.scanline.terminal.internal.TabStops;

/** The cursor and the scrolling region on a {@link Grid}. Counts from a stream are unsigned. */
final class Page {

    private final Grid grid;
    private final Screen screen;
    private final Pen pen;
    private final Modes modes;
    private GlyphTable glyphs = GlyphTable.BOOT;
    private int row;
    private int column;
    private boolean wrapPending;
    private int top;
    private int bottom;

    Page(int columns, int rows, Pen pen, Modes modes) {
        this.pen = pen;
        this.modes = modes;
        grid = new Grid(columns, rows, blank());
        screen = grid.screen();
        bottom = rows - 1;
    }

    /** Whether a signed byte is printable ASCII. */
    static boolean isPlain(int code) {
        return code >= Ascii.SPACE && code != Ascii.DEL;
    }

    Grid grid() {
        return grid;
    }

    GlyphTable glyphs() {
        return glyphs;
    }

    void setGlyphs(GlyphTable table) {
        glyphs = table;
    }

    int row() {
        return row;
    }

    int column() {
        return column;
    }

    /** The row that a sequence calls the first. */
    int origin() {
        return modes.has(LinuxMode.ORIGIN) ? top : 0;
    }

    void moveTo(int newRow, int newColumn) {
        row = modes.has(LinuxMode.ORIGIN) ? clamp(newRow, top, bottom) : clamp(newRow, 0, screen.rows() - 1);
        column = clamp(newColumn, 0, screen.columns() - 1);
        wrapPending = false;
    }

    void home() {
        moveTo(origin(), 0);
    }

    void carriageReturn() {
        column = 0;
        wrapPending = false;
    }

    void backspace() {
        if (column > 0) {
            column--;
            wrapPending = false;
        }
    }

    /** Unlike every other move, this leaves a wrap pending. */
    void tab(TabStops stops) {
        column = stops.after(column, screen.columns() - 1);
    }

    /** Takes rows counted from 1, and ignores a region of less than two. A last row of 0 is the screen's last. */
    void setRegion(int first, int last) {
        int end = last == 0 ? screen.rows() : last;
        if (first > 0 && first < end && end <= screen.rows()) {
            top = first - 1;
            bottom = end - 1;
            home();
        }
    }

    void resetRegion() {
        top = 0;
        bottom = screen.rows() - 1;
    }

    /** Prints ASCII up to the end of the row, and returns the index of the first byte not taken. */
    int printRun(byte[] bytes, int from, int to, int attribute) {
        wrapIfPending();
        char[] cells = screen.row(row);
        int[] characters = grid.characters(row);
        char[] ascii = glyphs.ascii();
        int next = column;
        int end = Math.min(to, from + cells.length - next);
        int at = from;
        do {
            int code = bytes[at++];
            cells[next] = Cells.of(ascii[code], attribute);
            characters[next++] = code;
        } while (at < end && isPlain(bytes[at]));
        advanceTo(next);
        return at;
    }

    void print(int character, int attribute) {
        put(character, attribute, glyphs.lacks(character));
    }

    void printSecondHalf(int codePoint, int attribute) {
        put(Characters.secondHalf(codePoint), attribute, glyphs.lacks(codePoint));
    }

    private void put(int character, int attribute, boolean swapped) {
        wrapIfPending();
        if (modes.has(LinuxMode.INSERT)) {
            insertCells(1);
        }
        int glyph = glyphs.glyphOf(character) & 0xFF;
        char cell = Cells.of(glyph, swapped ? Cells.swapColours(attribute) : attribute);
        grid.set(row, column, cell, swapped ? Characters.swapped(character) : character);
        advanceTo(column + 1);
    }

    private void wrapIfPending() {
        if (wrapPending) {
            column = 0;
            lineFeed();
        }
    }

    private void advanceTo(int next) {
        if (next < screen.columns()) {
            column = next;
        } else {
            column = next - 1;
            wrapPending = modes.has(LinuxMode.AUTOWRAP);
        }
    }

    void lineFeed() {
        wrapPending = false;
        if (row != bottom) {
            row = Math.min(row + 1, screen.rows() - 1);
        } else if (bottom - top == screen.rows() - 1) {
            grid.scrollIntoHistory(blank());
        } else {
            grid.scrollUp(top, bottom + 1, 1, blank());
        }
    }

    void reverseLineFeed() {
        wrapPending = false;
        if (row == top) {
            grid.scrollDown(top, bottom + 1, 1, blank());
        } else if (row > 0) {
            row--;
        }
    }

    void eraseInDisplay(int extent) {
        if (extent >= 0 && extent <= 3) {
            grid.fillRows(extent == 0 ? row + 1 : 0, extent == 1 ? row : screen.rows(), blank(), Characters.BLANK);
            eraseInLine(Math.min(extent, 2));
        }
        if (extent == 3) {
            grid.clearHistory();
        }
    }

    void eraseInLine(int extent) {
        if (extent >= 0 && extent <= 2) {
            erase(extent == 0 ? column : 0, extent == 1 ? column + 1 : screen.columns());
        }
    }

    void eraseCells(int count) {
        erase(column, column + withinRow(count));
    }

    private void erase(int from, int end) {
        grid.fill(row, from, end, blank(), Characters.BLANK);
        wrapPending = false;
    }

    /** The alignment test shows E everywhere, although the text is blank. */
    void fillWithE() {
        int character = Characters.translated(' ', 'E');
        grid.fillRows(0, screen.rows(), Cells.of(glyphs.glyphOf(character) & 0xFF, pen.eraseAttribute()), character);
        wrapPending = false;
    }

    void insertCells(int count) {
        grid.insertCells(row, column, withinRow(count), blank());
        wrapPending = false;
    }

    void deleteCells(int count) {
        grid.deleteCells(row, column, withinRow(count), blank());
        wrapPending = false;
    }

    void insertRows(int count) {
        grid.scrollDown(row, bottom + 1, withinRegion(count), blank());
        wrapPending = false;
    }

    void deleteRows(int count) {
        grid.scrollUp(row, bottom + 1, withinRegion(count), blank());
        wrapPending = false;
    }

    /** Rows leave at the top as far as is needed to keep the cursor's. */
    void resize(int columns, int rows) {
        for (; row >= rows; row--) {
            grid.scrollIntoHistory(blank());
        }
        grid.resize(columns, rows, blank());
        resetRegion();
        moveTo(row, column);
    }

    private int withinRow(int count) {
        return atMost(count, screen.columns() - column);
    }

    /** One row always survives, so nothing happens on the region's last. */
    private int withinRegion(int count) {
        return atMost(count, Math.max(0, bottom - row));
    }

    private static int atMost(int count, int limit) {
        return count < 0 ? limit : Math.min(count, limit);
    }

    private char blank() {
        return Cells.of(glyphs.blank(), pen.eraseAttribute());
    }
}
