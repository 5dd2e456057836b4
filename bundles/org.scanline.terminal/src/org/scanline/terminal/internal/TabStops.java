package org.scanline.terminal.internal;

import java.util.BitSet;

/** Settable tab stops, at every eighth column to begin with. */
public final class TabStops {

    private static final int SPACING = 8;

    private final BitSet stops = new BitSet();
    private final int columns;

    /** Stops for the first {@code columns} columns; those further right can have none. */
    public TabStops(int columns) {
        this.columns = columns;
        reset();
    }

    public void reset() {
        stops.clear();
        for (int column = 0; column < columns; column += SPACING) {
            stops.set(column);
        }
    }

    public void set(int column, boolean stop) {
        stops.set(column, stop && column < columns);
    }

    public void clearAll() {
        stops.clear();
    }

    /** The first stop to the right of a column, or the last column if none comes before it. */
    public int after(int column, int lastColumn) {
        int stop = stops.nextSetBit(column + 1);
        return stop < 0 ? lastColumn : Math.min(stop, lastColumn);
    }
}
