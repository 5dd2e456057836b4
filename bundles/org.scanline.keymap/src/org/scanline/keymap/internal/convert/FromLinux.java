package org.scanline.keymap.internal.convert;

import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scanline.formats.Text;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Binding;
import org.scanline.keymap.DeadKey;
import org.scanline.keymap.Effect;
import org.scanline.keymap.internal.Meaning;
import org.scanline.keymap.internal.convert.ExtraModifiers.Role;
import org.scanline.keymap.table.ComposeRule;
import org.scanline.keymap.table.KeyNumbering;
import org.scanline.keymap.table.Keysym;
import org.scanline.keymap.table.LinuxTable;

/**
 * Reads a Linux table as a layout. A second alphabet behind ShiftL or its like becomes the AltGr levels, unless the
 * keymap has an AltGr key of its own.
 */
public final class FromLinux {
    private static final int LAST_LETTER = 0xFF;
    private static final int FIRST_SPELT_ACCENT = Keysym.of(Keysym.DEAD, 6);

    private final LinuxTable table;
    private final IntFunction<String> names;
    private final Map<Integer, Role> roles;
    private final Losses losses = new Losses();
    /** The cell of each dead key that is bound, by its accent. */
    private final Map<Integer, Integer> deadCells = new TreeMap<>();
    /** The weight of the modifier whose columns become the AltGr levels. */
    private final int group;

    private FromLinux(LinuxTable table, IntFunction<String> names) {
        this.table = table;
        this.names = names;
        this.roles = ExtraModifiers.roles(table);
        this.group = hasAltGrKey() ? Level.ALT_GR : weightOf(Role.GROUP).orElse(Level.ALT_GR);
    }

    /**
     * Reads a table.
     *
     * @param table as the kernel has it after loading
     * @param names of cells, for those that only Linux has
     */
    public static Layout layout(LinuxTable table, IntFunction<String> names) {
        FromLinux reader = new FromLinux(table, names);
        Map<Key, Row> rows = reader.rows();
        reader.noteOtherColumns();
        reader.noteOtherKeys();
        reader.noteComposeRules(rows);
        return Layout.of(rows, new FromLinux(LinuxTable.US, names).rows(), reader.deadKeys(), reader.losses);
    }

    private boolean hasAltGrKey() {
        return IntStream.range(0, LinuxTable.KEYS)
                .mapToObj(keycode -> LinuxCells.meaning(table.cell(0, keycode)).orElse(Meaning.NONE))
                .anyMatch(meaning -> meaning.is(Effect.ALT_GR) || meaning.is(Effect.ALT_GR_LOCK));
    }

    private Optional<Integer> weightOf(Role role) {
        return roles.keySet().stream()
                .filter(bit -> roles.get(bit) == role)
                .map(bit -> 1 << bit)
                .findFirst();
    }

    private int columnOf(int level) {
        return Level.has(level, Level.ALT_GR) ? level & ~Level.ALT_GR | group : level;
    }

    private Map<Key, Row> rows() {
        Map<Key, Row> rows = new EnumMap<>(Key.class);
        for (Key key : Key.values()) {
            KeyNumbering.LINUX.number(key).ifPresent(keycode -> rows.put(key, row(keycode)));
        }
        return rows;
    }

    private Row row(int keycode) {
        Map<Integer, Meaning> cells = new HashMap<>();
        for (int level = 0; level < Level.COUNT; level++) {
            if (table.hasColumn(columnOf(level))) {
                cells.put(level, meaning(table.cell(columnOf(level), keycode), level));
            }
        }
        Row usual = Row.withUsualCaps(cells);
        return Row.of(cells, hasCaps(keycode, 0, usual.caps()), hasCaps(keycode, group, usual.altGrCaps()));
    }

    /** A cell cannot mark a letter beyond Latin-1 for Caps Lock, so there a capital under Shift has to decide. */
    private boolean hasCaps(int keycode, int column, boolean hasCapital) {
        int cell = table.cell(column, keycode);
        int shifted = table.cell(column | Level.SHIFT, keycode);
        return weightOf(Role.CAPS)
                .filter(caps -> table.hasColumn(column | caps))
                .map(caps -> Keysym.character(table.cell(column | caps, keycode)))
                .map(locked -> locked != Keysym.character(cell) && (hasCapital || locked == Keysym.character(shifted)))
                .orElse(Keysym.type(cell) == Keysym.LETTER && shifted != Keysym.VOID
                        || hasCapital && Math.max(Keysym.character(cell), Keysym.character(shifted)) > LAST_LETTER);
    }

    private Meaning meaning(int cell, int level) {
        Meaning meaning = ownString(cell)
                .or(() -> extraModifier(cell))
                .or(() -> LinuxCells.meaning(cell))
                .orElseGet(() -> Meaning.other(names.apply(cell)));
        if (meaning.is(Effect.DEAD_KEY)) {
            deadCells.putIfAbsent(meaning.value(), cell);
        } else if (Keysym.type(cell) == Keysym.SLOCK) {
            losses.add("the stickiness of modifiers", names.apply(cell));
        }
        // ESC Tab is what the console's terminal type calls a back tab.
        return meaning.equals(Meaning.of(Effect.META_CHARACTER, '\t')) && !Level.has(level, Level.ALT)
                ? Meaning.of(Effect.BACK_TAB)
                : meaning;
    }

    private Optional<Meaning> ownString(int cell) {
        String bytes = Keysym.type(cell) == Keysym.FN ? table.string(Keysym.value(cell)) : "";
        return bytes.isEmpty() || bytes.equals(LinuxTable.US.string(Keysym.value(cell)))
                ? Optional.empty()
                : Optional.of(Meaning.text(
                        Text.decode(bytes.getBytes(StandardCharsets.ISO_8859_1)).content()));
    }

    private Optional<Meaning> extraModifier(int cell) {
        return ExtraModifiers.bitOf(cell)
                .filter(bit -> roles.get(bit) != Role.GROUP || 1 << bit == group)
                .map(bit -> roles.getOrDefault(bit, Role.UNUSED).effect(Keysym.type(cell) == Keysym.LOCK))
                .filter(effect -> effect != Effect.OTHER)
                .map(Meaning::of);
    }

    /** A keymap without compose rules of its own leaves its dead keys to the usual rules. */
    private Map<Integer, DeadKey> deadKeys() {
        Map<Integer, DeadKey> deadKeys = new HashMap<>();
        deadCells.forEach((accent, cell) -> {
            int pending = LinuxCells.pendingAccent(cell);
            List<ComposeRule> rules =
                    ownRules().stream().filter(rule -> rule.first() == pending).toList();
            // The later dead keys leave a letter pending that only stands for their accent.
            int alone = Keysym.type(cell) == Keysym.DEAD && cell >= FIRST_SPELT_ACCENT ? accent : pending;
            int own = rules.stream()
                    .filter(rule -> rule.second() == ' ')
                    .map(ComposeRule::result)
                    .findFirst()
                    .orElse(alone);
            if (!rules.isEmpty()) {
                deadKeys.put(accent, new DeadKey(names.apply(cell), own, rules));
            }
        });
        return deadKeys;
    }

    private List<ComposeRule> ownRules() {
        return table.composeRules().equals(LinuxTable.US.composeRules()) ? List.of() : table.composeRules();
    }

    private void noteComposeRules(Map<Key, Row> rows) {
        Set<Integer> pending =
                deadCells.values().stream().map(LinuxCells::pendingAccent).collect(Collectors.toSet());
        boolean composes =
                rows.values().stream().anyMatch(row -> row.cells().containsValue(Meaning.of(Effect.COMPOSE)));
        (composes ? table.composeRules() : ownRules())
                .stream()
                        .filter(rule -> !pending.contains(rule.first()))
                        .forEach(rule ->
                                losses.add("compose rules that no dead key uses", Binding.label(rule.result())));
    }

    private void noteOtherColumns() {
        Set<Integer> kept = IntStream.range(0, Level.COUNT)
                .flatMap(level -> characters(columnOf(level)))
                .boxed()
                .collect(Collectors.toSet());
        table.columns().stream()
                .flatMapToInt(this::characters)
                .filter(character -> !kept.contains(character))
                .forEach(character -> losses.add(
                        "characters in columns beyond Shift, AltGr, Ctrl and Alt", Binding.label(character)));
    }

    private IntStream characters(int column) {
        return IntStream.range(0, LinuxTable.KEYS)
                .map(keycode -> Keysym.character(table.cell(column, keycode)))
                .filter(character -> character >= 0);
    }

    private void noteOtherKeys() {
        IntStream.range(0, LinuxTable.KEYS)
                .filter(keycode -> KeyNumbering.LINUX.key(keycode).isEmpty())
                .filter(keycode ->
                        table.columns().stream().anyMatch(column -> table.cell(column, keycode) != Keysym.VOID))
                .forEach(losses::addKeyNumber);
    }
}
