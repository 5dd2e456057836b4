package org.scanline.keymap.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;

/** The Linux console's keymap, or the patch to it that a file is: cells as {@link Keysym} describes them. */
public final class LinuxTable {
    public static final int COLUMNS = 256;
    public static final int KEYS = 256;
    public static final int MAX_COMPOSE_RULES = 256;

    /** The keymap that is compiled into the kernel. */
    public static final LinuxTable US = LinuxDefaults.table();

    private static final int UNSET = -1;

    private final SortedMap<Integer, int[]> cells = new TreeMap<>();
    private final SortedMap<Integer, String> strings = new TreeMap<>();
    private final List<ComposeRule> composeRules = new ArrayList<>();

    private LinuxTable() {}

    /** The columns that exist, in ascending order. */
    public List<Integer> columns() {
        return List.copyOf(cells.keySet());
    }

    public boolean hasColumn(int column) {
        return cells.containsKey(column);
    }

    /** Whether loading this table changes the cell. */
    public boolean isSet(int column, int keycode) {
        return stored(column, keycode) != UNSET;
    }

    /** {@link Keysym#VOID} where nothing is set. */
    public int cell(int column, int keycode) {
        int cell = stored(column, keycode);
        return cell == UNSET ? Keysym.VOID : cell;
    }

    /** The strings by the value of their {@link Keysym#FN} cells; each character is a byte. */
    public Map<Integer, String> strings() {
        return Collections.unmodifiableMap(strings);
    }

    /** Each character is a byte. */
    public String string(int value) {
        return strings.getOrDefault(value, "");
    }

    /** In code points; the first match wins. */
    public List<ComposeRule> composeRules() {
        return Collections.unmodifiableList(composeRules);
    }

    /**
     * The kernel's table after loading this patch.
     *
     * @param dropOtherColumns as a {@code keymaps} line does
     */
    public LinuxTable loadedOver(LinuxTable current, boolean dropOtherColumns) {
        Builder loaded = new Builder();
        for (LinuxTable layer : List.of(current, this)) {
            for (int column : layer.columns()) {
                if (hasColumn(column) || !dropOtherColumns) {
                    loaded.copyColumn(layer, column);
                }
            }
            layer.strings.forEach(loaded::string);
        }
        (composeRules.isEmpty() ? current.composeRules : composeRules).forEach(loaded::compose);
        return loaded.build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LinuxTable table
                && cells.keySet().equals(table.cells.keySet())
                && cells.keySet().stream().allMatch(column -> Arrays.equals(cells.get(column), table.cells.get(column)))
                && strings.equals(table.strings)
                && composeRules.equals(table.composeRules);
    }

    @Override
    public int hashCode() {
        return Objects.hash(cells.keySet(), Arrays.hashCode(cells.get(0)), strings, composeRules);
    }

    private int stored(int column, int keycode) {
        int[] keys = cells.get(column);
        return keys == null || keycode < 0 || keycode >= KEYS ? UNSET : keys[keycode];
    }

    /** Fills a table. */
    public static final class Builder {
        private final LinuxTable table = new LinuxTable();

        /** Makes the column exist. */
        public Builder column(int column) {
            keysOf(column);
            return this;
        }

        public Builder set(int column, int keycode, int cell) {
            keysOf(column)[keycode] = cell;
            return this;
        }

        public Builder string(int value, String bytes) {
            table.strings.put(value, bytes);
            return this;
        }

        public Builder compose(ComposeRule rule) {
            table.composeRules.add(rule);
            return this;
        }

        /** A view that follows further changes. */
        public LinuxTable soFar() {
            return table;
        }

        public LinuxTable build() {
            LinuxTable copy = new LinuxTable();
            table.cells.forEach((column, keys) -> copy.cells.put(column, keys.clone()));
            copy.strings.putAll(table.strings);
            copy.composeRules.addAll(table.composeRules);
            return copy;
        }

        private void copyColumn(LinuxTable from, int column) {
            column(column);
            for (int keycode = 0; keycode < KEYS; keycode++) {
                if (from.isSet(column, keycode)) {
                    set(column, keycode, from.cell(column, keycode));
                }
            }
        }

        private int[] keysOf(int column) {
            int[] keys = table.cells.get(column);
            if (keys == null) {
                keys = new int[KEYS];
                Arrays.fill(keys, UNSET);
                table.cells.put(column, keys);
            }
            return keys;
        }
    }
}
