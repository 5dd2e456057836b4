package org.scanline.keymap.internal.kbd;

import org.scanline.keymap.internal.convert.Level;
import org.scanline.keymap.table.SysconsRow;

/** Translates between syscons' eight columns and the levels of a layout. AltGr chooses a row, not a column. */
final class SysconsLevels {
    private SysconsLevels() {}

    static int level(int column) {
        return column & SysconsRow.SHIFT | (column & (SysconsRow.CTRL | SysconsRow.ALT)) << 1;
    }

    static int column(int level) {
        return level & Level.SHIFT | (level & (Level.CTRL | Level.ALT)) >> 1;
    }
}
