package org.scanline.terminal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;

/** The rows that have scrolled off a {@link Screen}, up to a capacity, which is 0 at first. */
public final class History {

    /** Oldest first. Rows change hands with the screen instead of being copied. */
    private final Deque<char[]> rows = new ArrayDeque<>();

    private int capacity;
    private int columns;

    History(int columns) {
        this.columns = columns;
    }

    /** The number of rows kept now. */
    public int size() {
        return rows.size();
    }

    /** The number of rows beyond which the oldest is dropped. */
    public int capacity() {
        return capacity;
    }

    /** Changes the capacity, keeping the newest rows. */
    public void setCapacity(int newCapacity) {
        if (newCapacity < 0) {
            throw new IllegalArgumentException("A history cannot hold " + newCapacity + " rows");
        }
        capacity = newCapacity;
        while (rows.size() > capacity) {
            rows.removeFirst();
        }
    }

    /** Drops every row. */
    public void clear() {
        rows.clear();
    }

    /** Fills the unused capacity with blank rows, which count as the oldest. */
    public void pad(char blank) {
        while (rows.size() < capacity) {
            rows.addFirst(Screen.fitted(new char[0], columns, blank));
        }
    }

    /** Takes a row from the screen and hands back one to reuse, with any content. */
    char[] exchange(char[] row) {
        rows.addLast(row);
        return rows.size() > capacity ? rows.removeFirst() : Arrays.copyOf(row, columns);
    }

    void setColumns(int newColumns, char blank) {
        columns = newColumns;
        for (int left = rows.size(); left > 0; left--) {
            rows.addLast(Screen.fitted(rows.removeFirst(), columns, blank));
        }
    }

    /** Copies the newest {@code rowsBack} rows to the start of the target, but no more than the first {@code limit}. */
    void copyTo(char[] target, int rowsBack, int limit) {
        Iterator<char[]> newestFirst = rows.descendingIterator();
        for (int row = rowsBack - 1; row >= 0; row--) {
            char[] cells = newestFirst.next();
            if (row < limit) {
                System.arraycopy(cells, 0, target, row * columns, columns);
            }
        }
    }
}
