package org.scanline.console.internal.pcvt;

import org.scanline.console.Setting;
import org.scanline.console.Size;
import org.scanline.console.Snapshot;
import org.scanline.console.internal.pcvt.VirtualScreen.CursorLines;
import org.scanline.hardware.Adapter;
import org.scanline.hardware.Cursor;
import org.scanline.hardware.FontMemory;
import org.scanline.terminal.Cells;
import org.scanline.terminal.Screen;
import org.scanline.terminal.pcvt.PcvtGlyphs;
import org.scanline.terminal.pcvt.PcvtKeyboard;
import org.scanline.terminal.pcvt.PcvtTerminal;

/** Puts the displayed screen, or the part of its scrollback that is being browsed, on the adapter. */
final class Picture {
    private static final int ALL_PLANES = 0x0F;
    private static final int WITHOUT_BIT_3 = 0x07;
    private static final int HIGH_FONT_BIT = 0x08;
    private static final int TALL_CELL = 14;

    private final Pcvt driver;
    private int rowsBack;

    Picture(Pcvt driver) {
        this.driver = driver;
    }

    /** Moves by pages, which overlap by a row. */
    void scrollBack(int pages) {
        PcvtTerminal terminal = driver.displayed().terminal();
        int wanted = rowsBack(driver.displayed()) + pages * (terminal.usableRows() - 1);
        rowsBack = Math.max(0, Math.min(terminal.screen().history().size(), wanted));
    }

    void showLive() {
        rowsBack = 0;
    }

    void refresh() {
        VirtualScreen screen = driver.displayed();
        Screen cells = screen.terminal().screen();
        Adapter adapter = driver.machine().adapter();
        adapter.setMode(adapter.type().textMode(cells.columns(), cells.rows(), screen.cellHeight()));
        adapter.setDisplayOn(!screen.isGraphics());
        cells.copyTo(adapter.cells(), rowsBack(screen), screen.terminal().usableRows());
        driver.fonts().show(screen.slot());
        adapter.attributes().setPlaneEnable(driver.emulation().isTraditional() ? ALL_PLANES : WITHOUT_BIT_3);
        if (adapter.type().hasDac()) {
            screen.palette().copyTo(adapter.dac());
        }
        adapter.setCursor(cursor(screen));
        driver.saver().cover(adapter);
        if (!driver.has(Option.PCVT_NO_LED_UPDATE)) {
            PcvtKeyboard locks = screen.terminal().keyboard();
            driver.machine().keyboard().setLeds(locks.numLock(), locks.capsLock(), locks.scrollLock());
        }
    }

    Snapshot snapshot(VirtualScreen screen) {
        PcvtTerminal terminal = screen.terminal();
        Size size = new Size(terminal.screen().columns(), terminal.screen().rows());
        char[] cells = new char[size.columns() * size.rows()];
        terminal.screen().copyTo(cells, rowsBack(screen), terminal.usableRows());
        boolean paired = screen.highSlot() != FontSlots.NO_SLOT;
        int[] characters = new int[cells.length];
        int[] slots = new int[cells.length];
        for (int at = 0; at < cells.length; at++) {
            boolean high = paired && (Cells.attribute(cells[at]) & HIGH_FONT_BIT) != 0;
            characters[at] = PcvtGlyphs.codePoint(cells[at], paired);
            slots[at] = Cells.glyph(cells[at]) + (high ? FontMemory.GLYPHS_PER_SLOT : 0);
        }
        return new Snapshot(size, cells, characters, slots, terminal.cursorRow(), terminal.cursorColumn());
    }

    private int rowsBack(VirtualScreen screen) {
        return screen == driver.displayed()
                ? Math.min(rowsBack, screen.terminal().screen().history().size())
                : 0;
    }

    private Cursor cursor(VirtualScreen screen) {
        PcvtTerminal terminal = screen.terminal();
        if (!terminal.isCursorVisible() || rowsBack(screen) > 0) {
            return Cursor.HIDDEN;
        }
        CursorLines lines = screen.cursor().orElseGet(() -> initialCursor(screen.cellHeight()));
        return Cursor.blinking(terminal.cursorRow(), terminal.cursorColumn(), lines.start(), lines.end());
    }

    /** A VGA keeps the underline of its BIOS; other adapters get a block. */
    private CursorLines initialCursor(int height) {
        String shape = driver.configuration().get(Setting.CURSOR);
        if (shape.equals("block")
                || shape.equals("default") && !driver.machine().adapter().type().isVga()) {
            return new CursorLines(0, Math.max(15, height));
        }
        int end = height >= TALL_CELL ? height - 2 : height - 1;
        return new CursorLines(end - 1, end);
    }
}
