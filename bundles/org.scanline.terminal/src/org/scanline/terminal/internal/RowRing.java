package org.scanline.terminal.internal;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The rows of a grid, in a ring. Scrolling all of them moves one index, scrolling some of them moves references, and
 * neither copies a cell.
 *
 * @param <R> the array type of one row
 */
public final class RowRing<R> {

    private final R[] rows;
    private int first;

    /** A ring of {@code count} rows, each made from its number. */
    public RowRing(int count, IntFunction<R> newRow, IntFunction<R[]> newArray) {
        rows = IntStream.range(0, count).mapToObj(newRow).toArray(newArray);
    }

    public int size() {
        return rows.length;
    }

    public R get(int row) {
        return rows[slot(row)];
    }

    public void set(int row, R content) {
        rows[slot(row)] = content;
    }

    /** Moves the rows from {@code top} to before {@code end} up by one; the first of them becomes the last. */
    public void rotateUp(int top, int end) {
        if (end - top == rows.length) {
            first = slot(1);
            return;
        }
        R leaving = get(top);
        for (int row = top + 1; row < end; row++) {
            set(row - 1, get(row));
        }
        set(end - 1, leaving);
    }

    /** Moves the rows from {@code top} to before {@code end} down by one; the last of them becomes the first. */
    public void rotateDown(int top, int end) {
        if (end - top == rows.length) {
            first = slot(rows.length - 1);
            return;
        }
        R leaving = get(end - 1);
        for (int row = end - 1; row > top; row--) {
            set(row, get(row - 1));
        }
        set(top, leaving);
    }

    private int slot(int row) {
        int slot = first + row;
        return slot < rows.length ? slot : slot - rows.length;
    }
}
