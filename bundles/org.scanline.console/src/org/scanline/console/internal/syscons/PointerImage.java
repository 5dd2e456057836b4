package org.scanline.console.internal.syscons;

import java.util.List;
import org.scanline.hardware.Adapter;
import org.scanline.hardware.AdapterType;
import org.scanline.hardware.Pointer;
import org.scanline.terminal.Cells;

/** Draws the mouse pointer: through four borrowed glyphs, as a coloured cell, or directly over raster text. */
final class PointerImage {
    static final int GLYPHS = 4;

    private static final List<Integer> OUTLINE = List.of(
            0xC000, 0xE000, 0xF000, 0xF800, 0xFC00, 0xFE00, 0xFF00, 0xFF80, 0xFE00, 0x1E00, 0x1F00, 0x0F00, 0x0F00);
    private static final List<Integer> BODY = List.of(
            0x0000, 0x4000, 0x6000, 0x7000, 0x7800, 0x7C00, 0x7E00, 0x6800, 0x0C00, 0x0C00, 0x0600, 0x0600, 0x0000);

    private PointerImage() {}

    static void draw(Syscons sc, VirtualTerminal terminal) {
        Adapter adapter = sc.machine.adapter();
        MousePointer pointer = terminal.pointer();
        if (terminal.layout().raster()) {
            adapter.setPointer(new Pointer(pointer.x(), pointer.y(), OUTLINE, BODY));
        } else if (sc.fonts.canLoad() && !sc.options.on("SC_ALT_MOUSE_IMAGE")) {
            for (int quarter = 0; quarter < GLYPHS; quarter++) {
                drawQuarter(sc, terminal, quarter);
            }
        } else {
            int at = pointer.cell(terminal.layout());
            char cell = adapter.cells()[at];
            adapter.cells()[at] = Cells.of(Cells.glyph(cell), highlighted(Cells.attribute(cell), adapter.type()));
        }
    }

    private static void drawQuarter(Syscons sc, VirtualTerminal terminal, int quarter) {
        int height = terminal.layout().fontHeight();
        MousePointer pointer = terminal.pointer();
        int right = quarter % 2;
        int lower = quarter / 2;
        int column = pointer.x() / Fonts.WIDTH + right;
        int row = pointer.y() / height + lower;
        if (column == terminal.size().columns() || row == terminal.size().rows()) {
            return;
        }
        char[] cells = sc.machine.adapter().cells();
        int at = row * terminal.size().columns() + column;
        byte[] lines = sc.fonts.shown(height).glyph(Cells.glyph(cells[at]));
        int shift = pointer.x() % Fonts.WIDTH + (1 - right) * Fonts.WIDTH;
        for (int line = 0; line < height; line++) {
            int ofArrow = lower * height + line - pointer.y() % height;
            if (ofArrow >= 0 && ofArrow < OUTLINE.size()) {
                lines[line] = (byte) (lines[line] & ~(OUTLINE.get(ofArrow) >> shift) | BODY.get(ofArrow) >> shift);
            }
        }
        int code = sc.mouse.firstGlyph() + quarter;
        sc.machine.adapter().fonts().load(0, code, lines);
        cells[at] = Cells.of(code, Cells.attribute(cells[at]));
    }

    private static int highlighted(int attribute, AdapterType type) {
        if (type.isMonochrome()) {
            return attribute >> 4 | (attribute & 0x0F) << 4;
        }
        int background = attribute >> 4 & 7;
        boolean reddish = background >= 4 && background <= 6;
        return attribute & 0x8F | 0x08 | (reddish ? 0x20 : 0x60);
    }
}
