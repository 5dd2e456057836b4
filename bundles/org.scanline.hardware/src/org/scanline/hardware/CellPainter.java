package org.scanline.hardware;

import java.util.Arrays;
import java.util.function.BiConsumer;

/** Paints single cells into a frame, unless they already look that way. */
final class CellPainter {
    private static final long UNKNOWN = -1;
    private static final int BLACK = 0x000000;
    private static final int WHITE = 0xFFFFFF;

    private final VideoMode mode;
    private final int[] pixels;
    private final byte[][] paintedGlyphs;
    private final long[] paintedLooks;
    private final int origin;
    private boolean[] cursorLines;
    private int cursorCell = -1;

    CellPainter(Frame frame) {
        mode = frame.mode();
        pixels = frame.pixels();
        paintedGlyphs = new byte[mode.cellCount()][];
        paintedLooks = new long[mode.cellCount()];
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
     * Tells whether the cell had to be painted.
     *
     * @param joins whether a ninth dot repeats the eighth
     */
    boolean paint(int row, int column, byte[] glyph, Pen pen, boolean joins) {
        int cell = row * mode.columns() + column;
        long look = pen.look() << 1 | (joins ? 1 : 0);
        if (paintedGlyphs[cell] == glyph && paintedLooks[cell] == look) {
            return false;
        }
        paintedGlyphs[cell] = glyph;
        paintedLooks[cell] = look;
        int at = origin + row * mode.cellHeight() * mode.width() + column * mode.cellPixels();
        paintGlyph(at, glyph, pen.visible() ? pen.foreground() : pen.background(), pen.background(), joins);
        if (pen.visible() && pen.underline() != Pen.NO_UNDERLINE && pen.underline() < mode.cellHeight()) {
            fillLine(at + pen.underline() * mode.width(), pen.foreground());
        }
        if (cell == cursorCell) {
            paintCursor(at, pen);
        }
        return true;
    }

    private void paintGlyph(int start, byte[] glyph, int foreground, int background, boolean joins) {
        int stride = mode.glyphStride();
        boolean ninthDot = mode.kind() == VideoMode.Kind.TEXT && mode.cellWidth() > Byte.SIZE;
        boolean usual = mode.dotWidth() == 1 && (ninthDot || mode.cellWidth() == Byte.SIZE);
        for (int line = 0, at = start; line < mode.cellHeight(); line++, at += mode.width()) {
            int bits = byteAt(glyph, line * stride);
            if (usual) {
                paintByte(at, bits, foreground ^ background, background);
            } else {
                paintDots(at, glyph, line * stride, foreground, background);
            }
            if (ninthDot) {
                int rgb = joins && (bits & 1) != 0 ? foreground : background;
                pixels[at + Byte.SIZE * mode.dotWidth()] = rgb;
                pixels[at + mode.cellPixels() - 1] = rgb;
            }
        }
    }

    /** Free of branches, since a glyph's dots are too random to predict. */
    private void paintByte(int at, int bits, int difference, int background) {
        for (int dot = 0; dot < Byte.SIZE; dot++) {
            pixels[at + dot] = background ^ difference & bits << 24 + dot >> 31;
        }
    }

    private void paintDots(int at, byte[] glyph, int offset, int foreground, int background) {
        int dots = Math.min(mode.cellWidth(), mode.glyphStride() * Byte.SIZE);
        for (int x = 0; x < dots * mode.dotWidth(); x++) {
            int dot = x / mode.dotWidth();
            boolean lit = (byteAt(glyph, offset + dot / Byte.SIZE) & 0x80 >> dot % Byte.SIZE) != 0;
            pixels[at + x] = lit ? foreground : background;
        }
    }

    /** The hardware cursor hides the glyph; a driver's cursor exchanges the two colours. */
    private void paintCursor(int start, Pen pen) {
        for (int line = 0, at = start; line < cursorLines.length; line++, at += mode.width()) {
            if (cursorLines[line] && mode.kind() == VideoMode.Kind.TEXT) {
                fillLine(at, pen.foreground());
            } else if (cursorLines[line]) {
                for (int x = 0; x < mode.cellPixels(); x++) {
                    pixels[at + x] ^= pen.foreground() ^ pen.background();
                }
            }
        }
    }

    private void fillLine(int at, int rgb) {
        Arrays.fill(pixels, at, at + mode.cellPixels(), rgb);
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

    private static int byteAt(byte[] glyph, int index) {
        return index < glyph.length ? glyph[index] & 0xFF : 0;
    }
}
