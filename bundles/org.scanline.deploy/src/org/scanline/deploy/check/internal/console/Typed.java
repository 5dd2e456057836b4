package org.scanline.deploy.check.internal.console;

import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.scanline.keymap.table.Keysym;
import org.scanline.keymap.table.LinuxTable;
import org.scanline.keymap.table.PcvtTable;
import org.scanline.keymap.table.SysconsEntry;
import org.scanline.keymap.table.SysconsRow;
import org.scanline.keymap.table.SysconsTable;

/** What the keys of a keymap type, directly or after a dead key. */
final class Typed {
    private Typed() {}

    static Set<Integer> characters(LinuxTable table) {
        Set<Integer> typed = new TreeSet<>();
        Set<Integer> accents = new HashSet<>();
        for (int column : table.columns()) {
            for (int key = 0; key < LinuxTable.KEYS; key++) {
                int cell = table.cell(column, key);
                if (Keysym.type(cell) == Keysym.DEAD && Keysym.value(cell) < Keysym.DEAD_ACCENTS.length()) {
                    accents.add((int) Keysym.DEAD_ACCENTS.charAt(Keysym.value(cell)));
                }
                typed.add(Keysym.character(cell));
            }
        }
        table.composeRules().stream()
                .filter(rule -> accents.contains(rule.first()))
                .forEach(rule -> typed.add(rule.result()));
        typed.removeIf(character -> character < 0 || Character.isISOControl(character));
        return typed;
    }

    /** Bytes, or code points if the table is in Unicode. */
    static Set<Integer> codes(SysconsTable table) {
        Set<Integer> typed = new TreeSet<>();
        for (SysconsRow row : table.rows().values()) {
            row.entries().stream().filter(SysconsEntry::isCharacter).forEach(entry -> typed.add(entry.value()));
        }
        table.accents().values().forEach(accent -> accent.pairs().forEach(pair -> typed.add(pair.result())));
        return typed;
    }

    /** The bytes of the keys that send a single one. */
    static Set<Integer> codes(PcvtTable table) {
        return table.overlays().values().stream()
                .flatMap(key -> key.strings().stream())
                .filter(string -> string.length() == 1)
                .map(string -> (int) string.charAt(0))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
