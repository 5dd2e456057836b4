package org.scanline.terminal.linux;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import org.scanline.terminal.Cells;
import org.scanline.terminal.Screen;
import org.scanline.terminal.internal.Ranges;
import org.scanline.terminal.internal.RowRing;

/** A {@link Screen} and, in step with it and its history, the {@link Characters} that its cells were made from. */
final class Grid {

    private final Screen screen;
    private final Deque<int[]> history = new ArrayDeque<>();
    private RowRing<int[]> characters;
    private int[] blankRow;

    Grid(int columns, int rows, char blank) {
        screen = new Screen(columns, rows, blank);
        characters = new RowRing<>(rows, row -> new int[columns], int[][]::new);
        blankRow = new int[columns];
    }

    Screen screen() {
        return screen;
    }

    int[] characters(int row) {
        return characters.get(row);
    }

    void set(int row, int column, char cell, int character) {
        screen.row(row)[column] = cell;
        characters.get(row)[column] = character;
    }

    void fill(int row, int fromColumn, int endColumn, char cell, int character) {
        screen.fill(row, fromColumn, endColumn, cell);
        Arrays.fill(characters.get(row), fromColumn, endColumn, character);
    }

    void fillRows(int top, int end, char cell, int character) {
        for (int row = top; row < end; row++) {
            fill(row, 0, screen.columns(), cell, character);
        }
    }

    /** The count must fit into the rest of the row. */
    void insertCells(int row, int column, int count, char blank) {
        screen.insertCells(row, column, count, blank);
        int[] line = characters.get(row);
        System.arraycopy(line, column, line, column + count, line.length - column - count);
        Arrays.fill(line, column, column + count, Characters.BLANK);
    }

    /** The count must fit into the rest of the row. */
    void deleteCells(int row, int column, int count, char blank) {
        screen.deleteCells(row, column, count, blank);
        int[] line = characters.get(row);
        System.arraycopy(line, column + count, line, column, line.length - column - count);
        Arrays.fill(line, line.length - count, line.length, Characters.BLANK);
    }

    void scrollUp(int top, int end, int count, char blank) {
        screen.scrollUp(top, end, count, blank);
        for (int left = count; left > 0; left--) {
            characters.rotateUp(top, end);
            erase(characters.get(end - 1));
        }
    }

    void scrollDown(int top, int end, int count, char blank) {
        screen.scrollDown(top, end, count, blank);
        for (int left = count; left > 0; left--) {
            characters.rotateDown(top, end);
            erase(characters.get(top));
        }
    }

    void scrollIntoHistory(char blank) {
        screen.scrollIntoHistory(screen.rows(), blank);
        history.addLast(characters.get(0));
        int[] fresh = history.size() > screen.history().size() ? history.removeFirst() : new int[screen.columns()];
        erase(fresh);
        characters.set(0, fresh);
        characters.rotateUp(0, characters.size());
    }

    private void erase(int[] line) {
        System.arraycopy(blankRow, 0, line, 0, line.length);
    }

    void setHistorySize(int rows) {
        screen.history().setCapacity(rows);
        while (history.size() > rows) {
            history.removeFirst();
        }
    }

    void clearHistory() {
        screen.history().clear();
        history.clear();
    }

    void resize(int columns, int rows, char blank) {
        screen.resize(columns, rows, blank);
        blankRow = new int[columns];
        RowRing<int[]> old = characters;
        characters = new RowRing<>(
                rows, row -> row < old.size() ? Arrays.copyOf(old.get(row), columns) : new int[columns], int[][]::new);
        for (int left = history.size(); left > 0; left--) {
            history.addLast(Arrays.copyOf(history.removeFirst(), columns));
        }
    }

    void swapColours() {
        for (int row = 0; row < screen.rows(); row++) {
            char[] cells = screen.row(row);
            for (int column = 0; column < cells.length; column++) {
                char cell = cells[column];
                cells[column] = Cells.of(Cells.glyph(cell), Cells.swapColours(Cells.attribute(cell)));
            }
        }
    }

    /** Copies what one sees while looking this many rows back, as far as there are any. */
    void copyTo(char[] cells, int[] target, int rowsBack) {
        int back = Ranges.clamp(
                rowsBack, 0, Math.min(history.size(), screen.history().size()));
        screen.copyTo(cells, back, screen.rows());
        Iterator<int[]> newestFirst = history.descendingIterator();
        for (int row = screen.rows() + back - 1; row >= 0; row--) {
            int[] line = row >= back ? characters.get(row - back) : newestFirst.next();
            if (row < screen.rows()) {
                System.arraycopy(line, 0, target, row * line.length, line.length);
            }
        }
    }
}
