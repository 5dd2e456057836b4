package org.scanline.hardware;

import java.util.Arrays;
import java.util.function.BiConsumer;

/** Paints cells into a frame, and knows which of them already look as they should. */
final class CellPainter {
    private static final long UNKNOWN = -1;
    private static final int BLACK = 0x000000;
    private static final int WHITE = 0xFFFFFF;

    private final VideoMode mode;
    private final int[] pixels;
    private final byte[][] paintedGlyphs;
    private final long[] paintedLooks;
    private final int[][][] cellColumns;
    private final Pen[] rowPens;
    private final GlyphColumns glyphs;
    private final Strip strip;
    private final int origin;
    private boolean[] cursorLines;
    private int cursorCell = -1;

    CellPainter(Frame frame) {
        mode = frame.mode();
        pixels = frame.pixels();
        paintedGlyphs = new byte[mode.cellCount()][];
        paintedLooks = new long[mode.cellCount()];
        cellColumns = new int[mode.cellCount()][][];
        rowPens = new Pen[mode.columns()];
        glyphs = new GlyphColumns(mode);
        strip = new Strip(mode.width());
        origin = mode.top() * mode.width() + mode.left();
        cursorLines = new boolean[mode.cellHeight()];
    }

    void placeCursor(Cursor cursor, AdapterType type) {
        int cell = cursor.isOn(mode) ? cursor.row() * mode.columns() + cursor.column() : -1;
        boolean[] lines = new boolean[mode.cellHeight()];
        for (int line = 0; line < lines.length; line++) {
            lines[line] = cursor.covers(line, type, lines.length);
        }
        if (cell != cursorCell || !Arrays.equals(lines, cursorLines)) {
            forget(cursorCell);
            forget(cell);
            cursorCell = cell;
            cursorLines = lines;
        }
    }

    void forgetCellsUnder(Pointer pointer) {
        forEachDot(pointer, (x, y) -> forget(y / mode.cellHeight() * mode.columns() + x / mode.cellPixels()));
    }

    void paint(Pointer pointer) {
        forEachDot(pointer, (x, y) -> {
            int bit = 1 << Pointer.WIDTH - 1 - (x - pointer.x());
            if ((pointer.body().get(y - pointer.y()) & bit) != 0) {
                pixels[origin + y * mode.width() + x] = WHITE;
            } else if ((pointer.outline().get(y - pointer.y()) & bit) != 0) {
                pixels[origin + y * mode.width() + x] = BLACK;
            }
        });
    }

    /**
     * Notes what a cell is to show, and tells whether that differs from what it does show.
     *
     * @param joins whether a ninth dot repeats the eighth
     */
    boolean prepare(int row, int column, int code, byte[] glyph, Pen pen, boolean joins) {
        int cell = row * mode.columns() + column;
        long look = pen.look() << 1 | (joins ? 1 : 0);
        rowPens[column] = pen;
        if (paintedGlyphs[cell] == glyph && paintedLooks[cell] == look) {
            return false;
        }
        paintedGlyphs[cell] = glyph;
        paintedLooks[cell] = look;
        cellColumns[cell] = glyphs.of((pen.fontSlot() & 1) * FontMemory.GLYPHS_PER_SLOT + code, glyph, joins);
        return true;
    }

    /** Paints a part of the row that was prepared last. */
    void paint(int row, int first, int last) {
        int start = origin + row * mode.cellHeight() * mode.width() + first * mode.cellPixels();
        for (int top = 0; top < mode.cellHeight(); top += Strip.LINES) {
            for (int column = first; column <= last; column++) {
                setColumns((column - first) * mode.cellPixels(), row * mode.columns() + column, rowPens[column], top);
            }
            int lines = Math.min(Strip.LINES, mode.cellHeight() - top);
            strip.paint(
                    pixels, start + top * mode.width(), mode.width(), (last - first + 1) * mode.cellPixels(), lines);
        }
    }

    /** An underline and the hardware cursor hide the glyph; a driver's cursor exchanges the two colours. */
    private void setColumns(int left, int cell, Pen pen, int top) {
        int filled = pen.visible() ? bitOf(pen.underline() - top) : 0;
        int cursor = cell == cursorCell ? cursorBits(top) : 0;
        if (mode.kind() == VideoMode.Kind.TEXT) {
            filled |= cursor;
        }
        strip.set(left, cellColumns[cell][top / Strip.LINES], pen.visible() ? ~filled : 0, filled | cursor, pen);
    }

    private int cursorBits(int top) {
        int bits = 0;
        for (int line = 0; line < cursorLines.length; line++) {
            bits |= cursorLines[line] ? bitOf(line - top) : 0;
        }
        return bits;
    }

    private static int bitOf(int line) {
        return line >= 0 && line < Strip.LINES ? Integer.MIN_VALUE >>> line : 0;
    }

    private void forget(int cell) {
        if (cell >= 0) {
            paintedLooks[cell] = UNKNOWN;
        }
    }

    private void forEachDot(Pointer pointer, BiConsumer<Integer, Integer> action) {
        int right = Math.min(pointer.x() + Pointer.WIDTH, mode.columns() * mode.cellPixels());
        int bottom = Math.min(pointer.y() + pointer.outline().size(), mode.rows() * mode.cellHeight());
        for (int y = Math.max(0, pointer.y()); y < bottom; y++) {
            for (int x = Math.max(0, pointer.x()); x < right; x++) {
                action.accept(x, y);
            }
        }
    }
}
