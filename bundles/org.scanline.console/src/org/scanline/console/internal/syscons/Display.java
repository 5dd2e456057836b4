package org.scanline.console.internal.syscons;

import java.util.Optional;
import org.scanline.hardware.Adapter;
import org.scanline.hardware.AdapterType;
import org.scanline.hardware.Cursor;
import org.scanline.hardware.Pointer;
import org.scanline.palette.Palette;
import org.scanline.palette.TextColour;
import org.scanline.terminal.Cells;

/** Shows the front terminal on the adapter. Cursor, selection, pointer and flash change this copy only. */
final class Display {
    private final Syscons sc;
    private final Adapter adapter;
    private final boolean keepsPalette;
    private int[] savedPalette;
    private boolean fontIsStale = true;
    private int windowOrigin;

    Display(Syscons sc) {
        this.sc = sc;
        this.adapter = sc.machine.adapter();
        this.keepsPalette = !sc.options.on("SC_NO_PALETTE_LOADING");
        this.savedPalette = adapter.dac().save();
    }

    /** Has the font loaded into the adapter again, which also undoes what pointer and cursor did to it. */
    void reloadFont() {
        fontIsStale = true;
    }

    void setCursorType(int type) {
        sc.cursor.setType(type);
        reloadFont();
    }

    int windowOrigin() {
        return windowOrigin;
    }

    void setWindowOrigin(int offset) {
        windowOrigin = offset;
    }

    /** The driver has no way to set a palette, so this one stands in for what the BIOS leaves behind. */
    void loadPalette(Optional<Palette> palette) {
        if (adapter.type() == AdapterType.VGA) {
            adapter.dac().restore(palette.orElse(Palette.VGA).biosDac());
            savedPalette = adapter.dac().save();
        } else if (adapter.type() == AdapterType.EGA) {
            for (int colour = 0; colour < TextColour.COUNT; colour++) {
                adapter.setTextRgb(colour, palette.orElse(Palette.VGA).entry(colour));
            }
        }
    }

    void restorePalette() {
        if (keepsPalette) {
            adapter.dac().restore(savedPalette);
        }
    }

    /** Undoes what a saver did. */
    void takeBackAdapter() {
        adapter.setDisplayOn(true);
        if (!keepsPalette) {
            adapter.dac().reset();
        }
        restorePalette();
        reloadFont();
    }

    void refresh() {
        if (sc.idle.isSaverShowing()) {
            return;
        }
        VirtualTerminal terminal = sc.front();
        Layout layout = terminal.layout();
        adapter.setMode(layout.picture(sc.modes));
        adapter.setBorder(layout.raster() ? adapter.attributes().output(terminal.border()) : terminal.border());
        adapter.setCursor(Cursor.HIDDEN);
        adapter.setPointer(Pointer.NONE);
        if (!terminal.isGraphics()) {
            draw(terminal);
        }
    }

    private void draw(VirtualTerminal terminal) {
        if (fontIsStale) {
            adapter.fonts()
                    .load(0, sc.fonts.shown(terminal.layout().fontHeight()).glyphs());
            fontIsStale = false;
        }
        char[] cells = adapter.cells();
        terminal.copyView(cells);
        if (terminal.selection().isMarked()) {
            swapColours(
                    cells, terminal.selection().first(), terminal.selection().last());
        }
        if (sc.bell.isScreenSwapped()) {
            swapColours(cells, 0, cells.length - 1);
        }
        if (!terminal.isScrollLocked() && sc.machine.showsCursor()) {
            sc.cursor.draw(sc, terminal);
        }
        if (sc.mouse.isDrawn()) {
            PointerImage.draw(sc, terminal);
        }
    }

    private static void swapColours(char[] cells, int first, int last) {
        for (int at = first; at <= last; at++) {
            cells[at] = Cells.of(Cells.glyph(cells[at]), Cells.swapColours(Cells.attribute(cells[at])));
        }
    }
}
