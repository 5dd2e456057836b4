package org.scanline.keymap.internal.linux;

import java.util.List;
import java.util.stream.IntStream;
import org.scanline.keymap.DeadKey;
import org.scanline.keymap.internal.convert.LinuxCells;
import org.scanline.keymap.table.ComposeRule;
import org.scanline.keymap.table.Keysym;
import org.scanline.keymap.table.LinuxTable;

/** Finds the dead keys of a Linux table, and the compose rules that serve each. */
final class DeadKeys {
    private DeadKeys() {}

    static List<DeadKey> boundIn(LinuxTable table, List<ComposeRule> rules) {
        return table.columns().stream()
                .flatMap(column -> IntStream.range(0, LinuxTable.KEYS).mapToObj(keycode -> table.cell(column, keycode)))
                .filter(DeadKeys::isDeadKey)
                .distinct()
                .sorted()
                .map(cell -> deadKey(cell, rules))
                .toList();
    }

    static boolean isDeadKey(int cell) {
        return Keysym.type(cell) == Keysym.DEAD2
                || Keysym.type(cell) == Keysym.DEAD && Keysym.value(cell) < Keysym.DEAD_ACCENTS.length();
    }

    private static DeadKey deadKey(int cell, List<ComposeRule> all) {
        int pending = LinuxCells.pendingAccent(cell);
        List<ComposeRule> rules =
                all.stream().filter(rule -> rule.first() == pending).toList();
        int alone = rules.stream()
                .filter(rule -> rule.second() == ' ')
                .map(ComposeRule::result)
                .findFirst()
                .orElse(pending);
        return new DeadKey(KeysymNames.name(cell), alone, rules);
    }
}
