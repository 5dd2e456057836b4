package org.scanline.keymap.internal.kbd;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.DeadKey;
import org.scanline.keymap.Effect;
import org.scanline.keymap.internal.Accent;
import org.scanline.keymap.internal.Meaning;
import org.scanline.keymap.internal.convert.Layout;
import org.scanline.keymap.internal.convert.Level;
import org.scanline.keymap.internal.convert.Losses;
import org.scanline.keymap.internal.convert.Row;
import org.scanline.keymap.table.KeyNumbering;
import org.scanline.keymap.table.SysconsAccent;
import org.scanline.keymap.table.SysconsRow;
import org.scanline.keymap.table.SysconsTable;

/**
 * Reads a syscons table as a layout. The second group of rows becomes the AltGr levels, if a key leads to it.
 */
final class FromSyscons {
    private static final String TAPS = "[lr](shift|ctrl|alt)a";
    private static final String KEYPAD = "0123456789+-*/,.";

    private final SysconsTable table;
    private final KbdNames names;
    private final boolean secondGroup;

    private FromSyscons(SysconsTable table) {
        this.table = table;
        this.names = new KbdNames(table.codePage());
        this.secondGroup = table.rows().values().stream()
                .flatMap(row -> row.entries().stream())
                .map(KbdNames::spell)
                .anyMatch(name -> name.matches("alock|ashift|" + TAPS));
    }

    static Layout layout(SysconsTable table, List<DeadKey> deadKeys) {
        Map<Integer, DeadKey> byAccent = new HashMap<>();
        deadKeys.stream()
                .filter(deadKey -> deadKey.accent() != 0)
                .forEach(deadKey ->
                        byAccent.put(Accent.values()[SysconsAccent.NAMES.indexOf(deadKey.name())].spacing(), deadKey));
        return Layout.of(
                new FromSyscons(table).rows(), new FromSyscons(SysconsTable.US).rows(), byAccent, leftBehind(table));
    }

    private static Losses leftBehind(SysconsTable table) {
        Losses losses = new Losses();
        table.rows().forEach((number, row) -> {
            boolean acts = row.entries().stream().anyMatch(entry -> entry.code() != 0);
            if (acts
                    && KeyNumbering.SYSCONS
                            .key(number % SysconsTable.ALT_GR_GROUP)
                            .isEmpty()) {
                losses.addKeyNumber(number);
            }
            row.entries().stream()
                    .map(KbdNames::spell)
                    .filter(name -> name.matches(TAPS))
                    .forEach(name -> losses.add("switching to the second group by a tap of", name));
        });
        return losses;
    }

    private Map<Key, Row> rows() {
        Map<Key, Row> rows = new EnumMap<>(Key.class);
        table.rows()
                .forEach((number, row) ->
                        KeyNumbering.SYSCONS.key(number).ifPresent(key -> rows.put(key, row(key, number))));
        if (secondGroup && rows.values().stream().noneMatch(Row::opensAltGr)) {
            // Only syscons has a tap, so the second group needs another way in.
            rows.put(Key.RIGHT_ALT, Row.of(Meaning.of(Effect.ALT_GR_LOCK)));
        }
        return rows;
    }

    private Row row(Key key, int number) {
        SysconsRow first = table.row(number);
        SysconsRow second = secondGroup ? table.rows().getOrDefault(number + SysconsTable.ALT_GR_GROUP, first) : first;
        Map<Integer, Meaning> cells = cells(key, first);
        if (!second.equals(first)) {
            cells(key, second).forEach((level, meaning) -> cells.put(level | Level.ALT_GR, meaning));
        }
        return Row.of(cells, first.lock().caps(), second.lock().caps());
    }

    private Map<Integer, Meaning> cells(Key key, SysconsRow row) {
        Map<Integer, Meaning> cells = new HashMap<>();
        Meaning underNumLock = names.meaning(row.entry(SysconsRow.SHIFT));
        boolean keypad = key.name().startsWith("KEYPAD")
                && underNumLock.is(Effect.CHARACTER)
                && KEYPAD.indexOf(underNumLock.value()) >= 0;
        for (int column = 0; column < SysconsRow.COLUMNS; column++) {
            Meaning meaning = names.meaning(row.entry(column));
            boolean sameWithoutAlt =
                    column >= SysconsRow.ALT && row.entry(column).equals(row.entry(column - SysconsRow.ALT));
            if (keypad && (column == 0 || meaning.equals(underNumLock))) {
                cells.put(SysconsLevels.level(column), Meaning.of(Effect.KEYPAD, underNumLock.value()));
            } else if (!sameWithoutAlt || !meaning.is(Effect.CHARACTER)) {
                cells.put(
                        SysconsLevels.level(column),
                        meaning.equals(Meaning.character('\r')) && !row.lock().caps() && column == 0
                                ? Meaning.of(Effect.ENTER)
                                : meaning);
            }
        }
        return cells;
    }
}
