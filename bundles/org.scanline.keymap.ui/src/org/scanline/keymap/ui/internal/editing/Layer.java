package org.scanline.keymap.ui.internal.editing;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Column;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.Modifier;
import org.scanline.keymap.table.Lock;

/** The modifiers that are held and the locks that are on. */
public record Layer(Set<Modifier> modifiers) {
    public static final Layer PLAIN = new Layer(Set.of());

    public Layer {
        modifiers = Set.copyOf(modifiers);
    }

    /** The modifiers that choose any of a keymap's columns, and the locks that act on any of its keys. */
    public static List<Modifier> switchesOf(Keymap keymap) {
        Set<Modifier> switches = EnumSet.noneOf(Modifier.class);
        keymap.columns().forEach(column -> switches.addAll(column.modifiers()));
        switches.add(Modifier.CAPS_LOCK);
        if (Stream.of(Key.values()).anyMatch(key -> isFlippedByNumLock(keymap, key))) {
            switches.add(Modifier.NUM_LOCK);
        }
        return List.copyOf(switches);
    }

    public boolean has(Modifier modifier) {
        return modifiers.contains(modifier);
    }

    public Layer toggled(Modifier modifier) {
        Set<Modifier> changed = new HashSet<>(modifiers);
        if (!changed.remove(modifier)) {
            changed.add(modifier);
        }
        return new Layer(changed);
    }

    /** The column that a key is looked up in: a lock that acts on the key stands in for Shift. */
    public Column columnOf(Keymap keymap, Key key) {
        Column held = Column.of(modifiers);
        Lock lock = lockOf(keymap, key, held);
        boolean flipped = lock.caps() && has(Modifier.CAPS_LOCK) || lock.num() && has(Modifier.NUM_LOCK);
        return flipped ? held.withShiftFlipped() : held;
    }

    public String name() {
        return Modifier.label(modifiers);
    }

    /** None for a key or a column that the keymap lacks. */
    public static Lock lockOf(Keymap keymap, Key key, Column column) {
        boolean exists =
                keymap.numbering().number(key).isPresent() && keymap.columns().contains(column);
        return exists ? keymap.lock(key, column) : Lock.NONE;
    }

    private static boolean isFlippedByNumLock(Keymap keymap, Key key) {
        return lockOf(keymap, key, Column.PLAIN).num();
    }
}
