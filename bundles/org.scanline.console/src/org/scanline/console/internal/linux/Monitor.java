package org.scanline.console.internal.linux;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.scanline.console.Snapshot;
import org.scanline.console.internal.Machine;
import org.scanline.console.internal.Timer;
import org.scanline.hardware.Adapter;
import org.scanline.hardware.Cursor;
import org.scanline.palette.TextColour;
import org.scanline.terminal.Cells;
import org.scanline.terminal.linux.Characters;
import org.scanline.terminal.linux.CursorStyle;
import org.scanline.terminal.linux.LinuxMode;
import org.scanline.terminal.linux.LinuxTerminal;

/** Puts a virtual console on the adapter, as vgacon or fbcon does, and blanks and flashes the screen. */
final class Monitor {
    private static final int BRIGHT = 0x08;
    private static final int FLASH_MILLIS = 100;
    private static final int HIDDEN = 1;
    /** From this height on a glyph leaves its last line empty, and the underline is thicker. */
    private static final int TALL = 10;

    private final Machine machine;
    private final Adapter adapter;
    private final Timer flash;
    private final Timer blanking;
    private Geometry geometry;
    private long blankMillis;

    Monitor(Machine machine, Geometry geometry) {
        this.machine = machine;
        adapter = machine.adapter();
        flash = machine.timer(() -> {});
        blanking = machine.timer(() -> adapter.setDisplayOn(false));
        this.geometry = geometry;
        if (!adapter.type().isMonochrome()) {
            adapter.attributes().setIdentity();
        }
        setGeometry(geometry);
    }

    Geometry geometry() {
        return geometry;
    }

    void setGeometry(Geometry newGeometry) {
        geometry = newGeometry;
        adapter.setMode(geometry.mode());
        geometry.font().load(adapter.fonts());
        adapter.attributes().setPlaneEnable(isText() && geometry.font().has512Glyphs() ? 0x07 : 0x0F);
    }

    void flash() {
        flash.start(FLASH_MILLIS);
    }

    /** Sets the time without a key after which the screen goes dark; 0 is never. */
    void setBlankSeconds(int seconds) {
        blankMillis = seconds * 1000L;
        wake();
    }

    void wake() {
        adapter.setDisplayOn(true);
        if (blankMillis > 0) {
            blanking.start(blankMillis);
        } else {
            blanking.stop();
        }
    }

    void show(VirtualConsole console, CursorStyle defaultCursor) {
        LinuxTerminal terminal = console.terminal();
        LinuxTerminal.View view = console.view();
        if (flash.isRunning()) {
            Arrays.setAll(view.attributes(), cell -> Cells.swapColours(view.attributes()[cell]));
        }
        adapter.setCursor(Cursor.HIDDEN);
        if (machine.showsCursor() && terminal.has(LinuxMode.CURSOR_VISIBLE) && !console.isScrolledBack()) {
            CursorStyle style =
                    terminal.cursorStyle().equals(CursorStyle.DEFAULT) ? defaultCursor : terminal.cursorStyle();
            int cell = terminal.cursorRow() * geometry.mode().columns() + terminal.cursorColumn();
            view.attributes()[cell] = style.apply(view.attributes()[cell]);
            adapter.setCursor(cursor(terminal.cursorRow(), terminal.cursorColumn(), style.size()));
        }
        pack(view, adapter.cells());
        geometry.font().draw(view, adapter);
        if (!adapter.type().isMonochrome()) {
            for (TextColour colour : TextColour.ALL) {
                adapter.setTextRgb(colour.vga(), console.palette().colour(colour));
            }
        }
    }

    Snapshot snapshot(VirtualConsole console) {
        LinuxTerminal.View view = console.view();
        char[] cells = new char[view.glyphs().length];
        pack(view, cells);
        return new Snapshot(
                geometry.size(),
                cells,
                Arrays.stream(view.characters()).map(Characters::text).toArray(),
                IntStream.range(0, cells.length)
                        .map(cell -> geometry.font().slot(view, cell))
                        .toArray(),
                console.terminal().cursorRow(),
                console.terminal().cursorColumn());
    }

    /** A glyph's ninth bit costs vgacon the bright foregrounds, and fbcon the bright backgrounds. */
    private void pack(LinuxTerminal.View view, char[] cells) {
        boolean ninthBit = geometry.font().has512Glyphs();
        for (int cell = 0; cell < cells.length; cell++) {
            int glyph = view.glyphs()[cell];
            int attribute = view.attributes()[cell];
            if (ninthBit) {
                int high = glyph >> Byte.SIZE;
                attribute = isText() ? attribute & ~BRIGHT | high * BRIGHT : (attribute << 1 | high) & 0xFF;
            }
            cells[cell] = Cells.of(glyph & 0xFF, attribute);
        }
    }

    private Cursor cursor(int row, int column, int size) {
        int height = geometry.mode().cellHeight();
        if (size == HIDDEN) {
            return Cursor.HIDDEN;
        }
        if (!isText()) {
            return Cursor.blinking(row, column, Math.max(0, height - invertedLines(size, height)), height - 1);
        }
        int end = height < TALL ? height - 1 : height - 2;
        return switch (size) {
            case 2 -> Cursor.blinking(row, column, Math.max(0, end - 1), end);
            case 3 -> Cursor.blinking(row, column, 2 * height / 3, end);
            case 4 -> Cursor.blinking(row, column, height / 2, end);
            case 5 -> Cursor.blinking(row, column, height / 3, end);
            default -> Cursor.blinking(row, column, 1, height - 1);
        };
    }

    private static int invertedLines(int size, int height) {
        return switch (size) {
            case 2 -> height < TALL ? 1 : 2;
            case 3 -> height / 3;
            case 4 -> height / 2;
            case 5 -> 2 * height / 3;
            default -> height;
        };
    }

    private boolean isText() {
        return adapter.type().isVga();
    }
}
