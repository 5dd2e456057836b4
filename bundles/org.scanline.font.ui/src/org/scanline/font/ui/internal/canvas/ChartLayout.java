package org.scanline.font.ui.internal.canvas;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.scanline.font.ui.internal.editing.ChartOrder;

/**
 * Where the cells of the chart are.
 *
 * @param margin the width of the row captions and the height of the column captions
 * @param pitch from one cell to the next
 */
record ChartLayout(Point margin, Point pitch, int columns, int scale) {
    static final int FIT = 0;
    static final int LARGEST_SCALE = 8;

    private static final int PADDING = 3;

    /** Left to itself, the chart does not enlarge glyphs beyond this height. */
    private static final int COMFORTABLE_HEIGHT = 48;

    /** Keeps sixteen columns if it can, and else a power of two, so that rows start at round numbers. */
    static ChartLayout of(int width, Point margin, Point glyph, int wantedScale) {
        int room = Math.max(1, width - margin.x);
        int fitting = Math.min((room / ChartOrder.ROW - PADDING) / glyph.x, COMFORTABLE_HEIGHT / glyph.y);
        int scale = wantedScale == FIT ? Math.max(1, Math.min(fitting, LARGEST_SCALE)) : wantedScale;
        int narrowest = glyph.x * scale + PADDING;
        int columns = Integer.highestOneBit(Math.max(1, Math.min(ChartOrder.ROW, room / narrowest)));
        Point pitch = new Point(
                Math.max(narrowest, Math.min(room / columns, 2 * narrowest)),
                Math.max(margin.y, glyph.y * scale + PADDING));
        return new ChartLayout(margin, pitch, columns, scale);
    }

    int rowsFor(int cells) {
        return (cells + columns - 1) / columns;
    }

    /** A cell, with the rules to its right and below it. */
    Rectangle cell(int index, int topRow) {
        return new Rectangle(
                margin.x + index % columns * pitch.x,
                margin.y + (index / columns - topRow) * pitch.y,
                pitch.x,
                pitch.y);
    }

    int rowAt(int y, int topRow) {
        return topRow + Math.floorDiv(y - margin.y, pitch.y);
    }

    /** The nearest column. */
    int columnAt(int x) {
        return Math.max(0, Math.min(columns - 1, Math.floorDiv(x - margin.x, pitch.x)));
    }
}
