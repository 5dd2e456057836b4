package org.scanline.terminal.syscons;

import static org.scanline.terminal.internal.Ranges.clamp;

import org.scanline.terminal.Cells;
import org.scanline.terminal.Screen;
import org.scanline.terminal.internal.Ascii;

/** The screen and its cursor. Whatever is erased or scrolled in takes the attribute of the writer. */
final class Page {

    private static final int TAB_WIDTH = 8;

    private final Screen screen;
    private final ScreenMap screenMap;
    private final SysconsHost host;
    private int row;
    private int column;

    Page(Screen screen, ScreenMap screenMap, SysconsHost host) {
        this.screen = screen;
        this.screenMap = screenMap;
        this.host = host;
    }

    /** Only eight codes are controls; the other ones below the space have pictures. */
    static boolean isControl(int code) {
        return code <= Ascii.ESC && (code == Ascii.ESC || code >= Ascii.BEL && code <= Ascii.CR);
    }

    Screen screen() {
        return screen;
    }

    int row() {
        return row;
    }

    int column() {
        return column;
    }

    void moveTo(int newRow, int newColumn) {
        row = clamp(newRow, 0, screen.rows() - 1);
        column = clamp(newColumn, 0, screen.columns() - 1);
    }

    /** Prints up to the next control or the end of the row, and returns the index of the first byte not taken. */
    int print(byte[] bytes, int from, int to, int attribute) {
        char[] cells = screen.row(row);
        int next = column;
        int at = from;
        do {
            cells[next++] = Cells.of(screenMap.glyph(Byte.toUnsignedInt(bytes[at++])), attribute);
        } while (at < to && next < cells.length && !isControl(Byte.toUnsignedInt(bytes[at])));
        advanceTo(next, attribute);
        return at;
    }

    /** cons25 wraps as soon as the last column is left; a VT220 waits for one more character. */
    private void advanceTo(int newColumn, int attribute) {
        if (newColumn < screen.columns()) {
            column = newColumn;
        } else {
            column = 0;
            lineFeed(attribute);
        }
    }

    void backspace() {
        if (column > 0) {
            column--;
        } else if (row > 0) {
            moveTo(row - 1, screen.columns() - 1);
        }
    }

    void tab(int attribute) {
        advanceTo((column / TAB_WIDTH + 1) * TAB_WIDTH, attribute);
    }

    void tabBack(int count) {
        int stopsToTheLeft = (column + TAB_WIDTH - 1) / TAB_WIDTH;
        column = Math.max(0, stopsToTheLeft - count) * TAB_WIDTH;
    }

    void lineFeed(int attribute) {
        if (row < screen.rows() - 1) {
            row++;
        } else {
            screen.scrollIntoHistory(screen.rows(), blank(attribute));
            host.unmarkSelection();
        }
    }

    void reverseLineFeed(int attribute) {
        if (row > 0) {
            row--;
        } else {
            insertRows(0, 1, attribute);
        }
    }

    void clear(int attribute) {
        moveTo(0, 0);
        eraseInDisplay(2, attribute);
    }

    void eraseInDisplay(int extent, int attribute) {
        if (extent <= 2) {
            screen.fillRows(extent == 0 ? row + 1 : 0, extent == 1 ? row : screen.rows(), blank(attribute));
            eraseInLine(extent, attribute);
            host.unmarkSelection();
        }
    }

    void eraseInLine(int extent, int attribute) {
        if (extent <= 2) {
            screen.fill(row, extent == 0 ? column : 0, extent == 1 ? column + 1 : screen.columns(), blank(attribute));
        }
    }

    void eraseCells(int count, int attribute) {
        screen.fill(row, column, Math.min(column + count, screen.columns()), blank(attribute));
    }

    void insertCells(int count, int attribute) {
        screen.insertCells(row, column, count, blank(attribute));
    }

    void deleteCells(int count, int attribute) {
        screen.deleteCells(row, column, count, blank(attribute));
    }

    void insertRows(int top, int count, int attribute) {
        screen.scrollDown(top, screen.rows(), count, blank(attribute));
    }

    void deleteRows(int top, int count, int attribute) {
        screen.scrollUp(top, screen.rows(), count, blank(attribute));
    }

    private char blank(int attribute) {
        return Cells.of(screenMap.glyph(Ascii.SPACE), attribute);
    }
}
