package org.scanline.console.internal.syscons.saver;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.scanline.hardware.Adapter;
import org.scanline.hardware.Cursor;
import org.scanline.hardware.Dac;
import org.scanline.hardware.Pointer;
import org.scanline.hardware.VideoMode;
import org.scanline.terminal.Cells;

/** What a saver works with. */
public record Stage(Adapter adapter, Random random, int cursorRow, int cursorColumn) {
    static final int WIDTH = 320;
    static final int HEIGHT = 200;

    /** What the kernel would give as its name and release. */
    static final String SYSTEM = "DragonFly 3.6-RELEASE";

    static final char BLANK = Cells.of(' ', 0x07);

    int columns() {
        return adapter.mode().columns();
    }

    int rows() {
        return adapter.mode().rows();
    }

    /** Blanks the text screen, and returns its cells. */
    char[] clearText() {
        adapter.setCursor(Cursor.HIDDEN);
        adapter.setPointer(Pointer.NONE);
        adapter.setBorder(0);
        Arrays.fill(adapter.cells(), BLANK);
        return adapter.cells();
    }

    /** Draws a character, unless it is off the screen. */
    void put(int row, int column, int glyph, int attribute) {
        if (row >= 0 && row < rows() && column >= 0 && column < columns()) {
            adapter.cells()[row * columns() + column] = Cells.of(glyph, attribute);
        }
    }

    /** Sets a black graphics mode with these colours, and returns its pixels. */
    byte[] graphics(int width, int height, IntUnaryOperator colours) {
        clearText();
        adapter.setMode(VideoMode.graphics(width, height));
        setColours(colours);
        return adapter.pixels();
    }

    void setColours(IntUnaryOperator colours) {
        adapter.dac().restore(IntStream.range(0, Dac.ENTRIES).map(colours).toArray());
    }
}
