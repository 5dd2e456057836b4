package org.scanline.keymap.internal.linux;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.scanline.keymap.Column;
import org.scanline.keymap.RefusedEdit;
import org.scanline.keymap.internal.convert.Level;
import org.scanline.keymap.table.Keysym;
import org.scanline.keymap.table.LinuxTable;

/** Marks cells as letters, on which Caps Lock acts. Each method gives the cells of one key to write, by column. */
final class CapsMarks {
    private static final int LAST_LETTER = 0xFF;

    private CapsMarks() {}

    /** Marks or unmarks the column, and the one that differs from it by Shift. */
    static Map<Integer, Integer> set(LinuxTable table, int keycode, Column column, boolean marked) {
        Map<Integer, Integer> cells = new HashMap<>();
        for (Column level : List.of(column, column.withShiftFlipped())) {
            int character = Keysym.character(table.cell(level.number(), keycode));
            if (character >= 0 && character <= LAST_LETTER) {
                cells.put(level.number(), marked ? Keysym.of(Keysym.LETTER, character) : Keysym.ofCharacter(character));
            } else if (marked) {
                throw new RefusedEdit(
                        "on Linux, Caps Lock acts only where a key types characters up to U+00FF both with and without Shift");
            }
        }
        return cells;
    }

    /** Caps Lock comes to act on a new pair of a letter and its capital, and goes on acting if a letter replaces one. */
    static Map<Integer, Integer> following(LinuxTable table, int keycode, Map<Integer, Integer> changed) {
        Map<Integer, Integer> cells = new HashMap<>(changed);
        changed.forEach((column, cell) -> {
            int other = column ^ Level.SHIFT;
            int own = Keysym.character(cell);
            int partner = Keysym.character(changed.getOrDefault(other, table.cell(other, keycode)));
            boolean letter = own >= 0 && own <= LAST_LETTER && Character.isLetter(own);
            if (letter
                    && partner != own
                    && partner <= LAST_LETTER
                    && Character.toLowerCase(partner) == Character.toLowerCase(own)) {
                cells.put(column, Keysym.of(Keysym.LETTER, own));
                cells.put(other, Keysym.of(Keysym.LETTER, partner));
            } else if (letter && Keysym.type(table.cell(column, keycode)) == Keysym.LETTER) {
                cells.put(column, Keysym.of(Keysym.LETTER, own));
            }
        });
        return cells;
    }
}
