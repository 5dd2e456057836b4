package org.scanline.terminal;

import java.util.Arrays;
import org.scanline.terminal.internal.RowRing;

/**
 * A grid of {@link Cells} and the {@link History} above it. Rows and columns count from 0, and the end of a range is
 * not part of it. A terminal changes its screen; a driver reads it.
 */
public final class Screen {

    private final History history;
    private RowRing<char[]> rows;
    private int columns;

    /** Copying a short row is several times faster than filling it, and each scrolled line needs a blank one. */
    private char[] blankRow = {};

    /** A screen full of one cell. */
    public Screen(int columns, int rows, char blank) {
        requireCells(columns, rows);
        this.columns = columns;
        this.rows = new RowRing<>(rows, row -> fitted(new char[0], columns, blank), char[][]::new);
        this.history = new History(columns);
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows.size();
    }

    public History history() {
        return history;
    }

    public char cell(int row, int column) {
        return rows.get(row)[column];
    }

    /** The live cells of a row, to be read or written until the screen next scrolls or changes size. */
    public char[] row(int row) {
        return rows.get(row);
    }

    /** Copies all cells, row after row, to the start of {@code target}. */
    public void copyTo(char[] target) {
        copyTo(target, 0, rows());
    }

    /**
     * Copies what one sees while looking back into the history.
     *
     * @param rowsBack how many rows of the history come first; limited to those there are
     * @param height how many rows take part; those below, such as a status line, are copied as they are
     */
    public void copyTo(char[] target, int rowsBack, int height) {
        int back = Math.max(0, Math.min(rowsBack, history.size()));
        history.copyTo(target, back, height);
        for (int row = Math.min(back, height); row < rows(); row++) {
            System.arraycopy(rows.get(row < height ? row - back : row), 0, target, row * columns, columns);
        }
    }

    /** Fills a part of one row. */
    public void fill(int row, int fromColumn, int endColumn, char cell) {
        Arrays.fill(rows.get(row), fromColumn, endColumn, cell);
    }

    /** Fills whole rows. */
    public void fillRows(int top, int end, char cell) {
        for (int row = top; row < end; row++) {
            fillRow(row, cell);
        }
    }

    /** Pushes the rest of a row to the right, by at most its own length. */
    public void insertCells(int row, int column, int count, char blank) {
        char[] cells = rows.get(row);
        int gap = Math.min(count, columns - column);
        System.arraycopy(cells, column, cells, column + gap, columns - column - gap);
        Arrays.fill(cells, column, column + gap, blank);
    }

    /** Pulls the rest of a row to the left, by at most its own length. */
    public void deleteCells(int row, int column, int count, char blank) {
        char[] cells = rows.get(row);
        int gap = Math.min(count, columns - column);
        System.arraycopy(cells, column + gap, cells, column, columns - column - gap);
        Arrays.fill(cells, columns - gap, columns, blank);
    }

    /** Moves a range of rows up, by at most its own height. Those that leave it are lost. */
    public void scrollUp(int top, int end, int count, char blank) {
        for (int left = Math.min(count, end - top); left > 0; left--) {
            rows.rotateUp(top, end);
            fillRow(end - 1, blank);
        }
    }

    /** Moves a range of rows down, by at most its own height. Those that leave it are lost. */
    public void scrollDown(int top, int end, int count, char blank) {
        for (int left = Math.min(count, end - top); left > 0; left--) {
            rows.rotateDown(top, end);
            fillRow(top, blank);
        }
    }

    /** Moves the rows above {@code end} up by one; the top row enters the history. */
    public void scrollIntoHistory(int end, char blank) {
        rows.set(0, history.exchange(rows.get(0)));
        rows.rotateUp(0, end);
        fillRow(end - 1, blank);
    }

    /** Changes the size, keeping the top left corner. The history's rows are cut or padded to the new width. */
    public void resize(int newColumns, int newRows, char blank) {
        requireCells(newColumns, newRows);
        RowRing<char[]> old = rows;
        rows = new RowRing<>(
                newRows,
                row -> fitted(row < old.size() ? old.get(row) : new char[0], newColumns, blank),
                char[][]::new);
        if (newColumns != columns) {
            history.setColumns(newColumns, blank);
        }
        columns = newColumns;
    }

    private void fillRow(int row, char cell) {
        if (blankRow.length != columns) {
            blankRow = new char[columns];
        }
        if (blankRow[0] != cell) {
            Arrays.fill(blankRow, cell);
        }
        System.arraycopy(blankRow, 0, rows.get(row), 0, columns);
    }

    static char[] fitted(char[] row, int width, char blank) {
        char[] fitted = Arrays.copyOf(row, width);
        Arrays.fill(fitted, Math.min(row.length, width), width, blank);
        return fitted;
    }

    private static void requireCells(int columns, int rows) {
        if (columns < 1 || rows < 1) {
            throw new IllegalArgumentException("A screen cannot have the size " + columns + "x" + rows);
        }
    }
}
