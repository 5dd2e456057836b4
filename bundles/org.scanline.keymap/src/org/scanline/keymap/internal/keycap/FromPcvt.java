package org.scanline.keymap.internal.keycap;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Effect;
import org.scanline.keymap.internal.Meaning;
import org.scanline.keymap.internal.convert.Layout;
import org.scanline.keymap.internal.convert.Level;
import org.scanline.keymap.internal.convert.Losses;
import org.scanline.keymap.internal.convert.Row;
import org.scanline.keymap.table.KeyNumbering;
import org.scanline.keymap.table.PcvtKey;
import org.scanline.keymap.table.PcvtKey.Type;
import org.scanline.keymap.table.PcvtTable;

/**
 * Reads pcvt's keys as a layout. A key that an entry remaps keeps its US legend under Ctrl and AltGr unless a field
 * says otherwise; those left-overs are not part of the layout, unless AltGr alone gives the character.
 */
final class FromPcvt {
    private FromPcvt() {}

    static Layout layout(Definitions keys, Set<String> fields, PcvtNames names) {
        Losses losses = new Losses();
        keys.overlays().keySet().stream()
                .filter(number -> KeyNumbering.PCVT.key(number).isEmpty())
                .forEach(losses::addKeyNumber);
        Map<Key, Row> rows = rows(keys, fields, names);
        onlyUnderCtrl(keys, names, rows)
                .forEach(meaning -> losses.add("US legends that only Ctrl still types", meaning.label()));
        return Layout.of(rows, rows(Definitions.NONE, Set.of(), names), Map.of(), losses);
    }

    /** The left-overs under Ctrl that were the last way to type their character. */
    private static Stream<Meaning> onlyUnderCtrl(Definitions keys, PcvtNames names, Map<Key, Row> rows) {
        boolean altGr = rows.values().stream().anyMatch(Row::opensAltGr);
        Set<Meaning> kept = new HashSet<>();
        for (Row row : rows.values()) {
            row.cells().forEach((level, meaning) -> {
                if (altGr || !Level.has(level, Level.ALT_GR)) {
                    kept.add(meaning);
                }
            });
        }
        return keys.overlays().keySet().stream()
                .filter(number -> keys.key(number).type() == Type.ASCII
                        && KeyNumbering.PCVT.key(number).isPresent())
                .map(number -> names.meaning(names.nameAt(keys, number, Slot.CTRL)))
                .filter(meaning -> meaning.isGraphic()
                        && !kept.contains(meaning)
                        && !kept.contains(Meaning.of(Effect.KEYPAD, meaning.value())));
    }

    /** The strings of the main block that do not depend on a left-over. */
    private static Set<String> typedAnyway(Definitions keys, Set<String> fields) {
        Set<String> strings = new HashSet<>();
        for (int number = 1; number <= PcvtTable.LAST_KEY; number++) {
            PcvtKey key = keys.key(number);
            if (key.type() == Type.ASCII && KeyNumbering.PCVT.key(number).isPresent()) {
                strings.addAll(List.of(
                        key.normal(), key.shift(), fields.contains(Slot.ALT_GR.field(number)) ? key.altGr() : ""));
            }
        }
        return strings;
    }

    private static Map<Key, Row> rows(Definitions keys, Set<String> fields, PcvtNames names) {
        Map<Key, Row> rows = new EnumMap<>(Key.class);
        Set<String> typedAnyway = typedAnyway(keys, fields);
        for (int number = 1; number <= PcvtTable.LAST_KEY; number++) {
            Map<Integer, Meaning> cells = new HashMap<>();
            boolean ordinary = keys.key(number).type() == Type.ASCII;
            for (Slot slot : ordinary ? List.of(Slot.values()) : List.of(Slot.NORMAL)) {
                Meaning meaning = names.meaning(names.nameAt(keys, number, slot));
                boolean leftOver = !fields.contains(slot.field(number))
                        && (slot == Slot.ALT_GR && typedAnyway.contains(slot.in(keys.key(number)))
                                || slot == Slot.CTRL && meaning.isGraphic());
                if (!leftOver) {
                    cells.put(slot.column().number(), meaning);
                }
            }
            KeyNumbering.PCVT.key(number).ifPresent(key -> rows.put(key, Row.withUsualCaps(cells)));
        }
        return rows;
    }
}
