package org.scanline.console.internal.syscons;

import org.scanline.console.syscons.TerminalRequests;
import org.scanline.hardware.Adapter;
import org.scanline.hardware.AdapterType;
import org.scanline.hardware.Cursor;
import org.scanline.terminal.Cells;

/** The cursor's type and shape, which all terminals share, and how each type is drawn. */
final class CursorStyle {
    private static final int GLYPH = 7;
    private static final int BACKGROUND = 0x70;
    private static final int FOREGROUND = 0x07;

    private int type;

    /** Counted from the bottom of the cell, so that the shape outlasts a change of font. */
    private int base;

    private int height;

    CursorStyle(AdapterType adapter) {
        Cursor bios = Cursor.initial(adapter);
        setShape(
                bios.startLine(),
                bios.endLine() - (adapter.isEga() ? 1 : 0),
                adapter.bootMode().cellHeight());
    }

    void setType(int newType) {
        type = newType;
    }

    void setShape(int firstLine, int lastLine, int fontHeight) {
        base = fontHeight - lastLine - 1;
        height = lastLine - firstLine + 1;
    }

    void draw(Syscons sc, VirtualTerminal terminal) {
        Adapter adapter = sc.machine.adapter();
        int fontHeight = terminal.layout().fontHeight();
        boolean shaped = (type & TerminalRequests.CONS_CHAR_CURSOR) != 0;
        boolean blinks = (type & TerminalRequests.CONS_BLINK_CURSOR) != 0;
        int last = fontHeight - 1 - (shaped ? Math.max(0, base) : 0);
        int first = Math.max(0, last + 1 - (shaped ? height : fontHeight));
        if (first > last) {
            return;
        }
        int row = terminal.emulator().cursorRow();
        int column = terminal.emulator().cursorColumn();
        if (blinks || terminal.layout().raster()) {
            // An EGA stops one line before its end register.
            int end = adapter.type().isEga()
                            && first != last
                            && !terminal.layout().raster()
                    ? last + 1
                    : last;
            adapter.setCursor(new Cursor(row, column, first, end, blinks));
            return;
        }
        int at = row * terminal.size().columns() + column;
        int glyph = Cells.glyph(adapter.cells()[at]);
        int attribute = Cells.attribute(adapter.cells()[at]);
        if (shaped && sc.fonts.canLoad()) {
            glyph = loadInverted(sc, sc.fonts.shown(fontHeight).glyph(glyph), first, last);
        } else {
            attribute = block(attribute);
        }
        adapter.cells()[at] =
                Cells.of(glyph, terminal.selection().covers(at) ? Cells.swapColours(attribute) : attribute);
    }

    /** Borrows a glyph of the adapter's font for the cell under the cursor, and returns its code. */
    private static int loadInverted(Syscons sc, byte[] lines, int first, int last) {
        for (int line = first; line <= last; line++) {
            lines[line] ^= (byte) 0xFF;
        }
        int pointer = sc.mouse.firstGlyph();
        int code = pointer <= GLYPH && GLYPH < pointer + PointerImage.GLYPHS ? pointer + PointerImage.GLYPHS : GLYPH;
        sc.machine.adapter().fonts().load(0, code, lines);
        return code;
    }

    private static int block(int attribute) {
        if ((attribute & BACKGROUND) == BACKGROUND) {
            return attribute & ~BACKGROUND | ((attribute & FOREGROUND) == 0 ? FOREGROUND : 0);
        }
        return ((attribute & FOREGROUND) == FOREGROUND ? attribute & 0xF0 : attribute) | BACKGROUND;
    }
}
