package org.scanline.keymap.internal.convert;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.scanline.keymap.Effect;
import org.scanline.keymap.internal.Meaning;
import org.scanline.keymap.table.Keysym;
import org.scanline.keymap.table.LinuxTable;

/**
 * Works out what a Linux keymap uses ShiftL, ShiftR, CtrlL and CtrlR for, by comparing their columns with the others.
 * Their names say nothing: {@code ckbcomp} makes CtrlL the Caps Lock of Unicode letters and ShiftL a second alphabet.
 */
final class ExtraModifiers {
    static final int FIRST_BIT = 4;
    static final int BITS = 8;

    /** What a modifier stands for, with its effects when held and when locked. */
    enum Role {
        SHIFT(Effect.SHIFT, Effect.SHIFT_LOCK),
        CTRL(Effect.CTRL, Effect.OTHER),
        CAPS(Effect.OTHER, Effect.CAPS_LOCK),
        GROUP(Effect.ALT_GR, Effect.ALT_GR_LOCK),
        UNUSED(Effect.OTHER, Effect.OTHER);

        private final Effect held;
        private final Effect locked;

        Role(Effect held, Effect locked) {
            this.held = held;
            this.locked = locked;
        }

        Effect effect(boolean lock) {
            return lock ? locked : held;
        }
    }

    private final LinuxTable table;
    private final List<Integer> keys;

    private ExtraModifiers(LinuxTable table) {
        this.table = table;
        this.keys = IntStream.range(0, LinuxTable.KEYS)
                .filter(key -> at(0, key).isGraphic())
                .boxed()
                .toList();
    }

    /** By the modifier's bit. */
    static Map<Integer, Role> roles(LinuxTable table) {
        ExtraModifiers modifiers = new ExtraModifiers(table);
        Map<Integer, Role> roles = new TreeMap<>();
        for (int bit = FIRST_BIT; bit < BITS; bit++) {
            roles.put(bit, modifiers.isBound(bit) ? modifiers.role(1 << bit) : Role.UNUSED);
        }
        return roles;
    }

    /** The modifier that a cell holds, sticks or locks, if it is one of the four. */
    static Optional<Integer> bitOf(int cell) {
        int type = Keysym.type(cell);
        return Optional.of(Keysym.value(cell))
                .filter(bit -> bit >= FIRST_BIT && bit < BITS)
                .filter(bit -> type == Keysym.SHIFT || type == Keysym.SLOCK || type == Keysym.LOCK);
    }

    private boolean isBound(int bit) {
        return IntStream.range(0, Level.COUNT * LinuxTable.KEYS)
                .map(index -> table.cell(index / LinuxTable.KEYS, index % LinuxTable.KEYS))
                .anyMatch(cell -> bitOf(cell).equals(Optional.of(bit)));
    }

    private Role role(int column) {
        List<Integer> changed = keys.stream()
                .filter(key ->
                        !at(column, key).is(Effect.NONE) && !at(column, key).equals(at(0, key)))
                .toList();
        if (changed.isEmpty()) {
            return Role.UNUSED;
        }
        if (most(
                changed,
                key -> at(column, key).equals(at(Level.SHIFT, key))
                        || at(0, key).hasCapital(at(column, key)))) {
            // Caps Lock spares the digits and signs, which are a fifth of the keys or more.
            return changed.size() * 10 < keys.size() * 9 ? Role.CAPS : Role.SHIFT;
        }
        return most(changed, key -> at(column, key).equals(at(Level.CTRL, key))) ? Role.CTRL : Role.GROUP;
    }

    private static boolean most(List<Integer> some, Predicate<Integer> test) {
        return some.stream().filter(test).count() * 4 >= some.size() * 3L;
    }

    private Meaning at(int column, int key) {
        return LinuxCells.meaning(table.cell(column, key)).orElse(Meaning.NONE);
    }
}
