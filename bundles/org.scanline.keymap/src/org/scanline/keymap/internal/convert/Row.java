package org.scanline.keymap.internal.convert;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Effect;
import org.scanline.keymap.internal.Meaning;

/**
 * What one key does.
 *
 * @param base a key such as Enter, F1 or an arrow whose usual behaviour on the target system this one has; the cells
 *     then hold only the exceptions
 * @param cells by {@link Level}; a level that is left out follows from the others
 * @param caps whether Caps Lock acts as Shift
 * @param altGrCaps the same with AltGr
 */
public record Row(Optional<Key> base, Map<Integer, Meaning> cells, boolean caps, boolean altGrCaps) {
    public Row {
        cells = Map.copyOf(cells);
    }

    public static Row of(Map<Integer, Meaning> cells, boolean caps, boolean altGrCaps) {
        return new Row(Optional.empty(), cells, caps, altGrCaps);
    }

    /** A row on which Caps Lock acts where Shift gives the capital. */
    public static Row withUsualCaps(Map<Integer, Meaning> cells) {
        Row row = of(cells, false, false);
        return of(
                cells,
                row.at(0).hasCapital(row.at(Level.SHIFT)),
                row.at(Level.ALT_GR).hasCapital(row.at(Level.ALT_GR | Level.SHIFT)));
    }

    public static Row of(Meaning everywhere) {
        return of(Map.of(0, everywhere), false, false);
    }

    /** A row that does just what this key usually does on the target system. */
    public static Row like(Key key) {
        return new Row(Optional.of(key), Map.of(), false, false);
    }

    public boolean opensAltGr() {
        return cells.values().stream().anyMatch(meaning -> meaning.is(Effect.ALT_GR) || meaning.is(Effect.ALT_GR_LOCK));
    }

    /** The row with the characters that only Alt gives moved to AltGr. */
    Row withAltOnAltGr() {
        Map<Integer, Meaning> moved = new HashMap<>(cells);
        for (int shift = 0; shift <= Level.SHIFT && !at(0).is(Effect.KEYPAD); shift++) {
            Meaning withAlt = at(Level.ALT | shift);
            if (withAlt.isGraphic() && !withAlt.equals(at(shift))) {
                moved.remove(Level.ALT | shift);
                moved.put(Level.ALT_GR | shift, withAlt);
            }
        }
        return moved.equals(cells) ? this : new Row(base, moved, caps, caps);
    }

    public boolean capsAt(int level) {
        return Level.has(level, Level.ALT_GR) ? altGrCaps : caps;
    }

    public Optional<Meaning> stated(int level) {
        return Optional.ofNullable(cells.get(level));
    }

    /** The meaning at a level, or none where the target system's usual one for the base applies. */
    public Optional<Meaning> own(int level) {
        return base.isEmpty() ? Optional.of(at(level)) : stated(level).or(() -> stated(level & ~Level.ALT_GR));
    }

    /** The meaning at a level of a row without a base. */
    public Meaning at(int level) {
        return stated(level).orElseGet(() -> implied(level));
    }

    private Meaning implied(int level) {
        if (Level.has(level, Level.ALT)) {
            Meaning without = at(level & ~Level.ALT);
            return without.is(Effect.CHARACTER) && without.value() < 0x80
                    ? Meaning.of(Effect.META_CHARACTER, without.value())
                    : without;
        }
        if (Level.has(level, Level.CTRL)) {
            return impliedWithCtrl(level);
        }
        if (level == (Level.ALT_GR | Level.SHIFT) && !at(Level.ALT_GR).equals(at(0))) {
            return at(Level.ALT_GR);
        }
        return level == 0 ? Meaning.NONE : at(level == Level.SHIFT ? 0 : level & ~Level.ALT_GR);
    }

    private Meaning impliedWithCtrl(int level) {
        if (Level.has(level, Level.ALT_GR)) {
            return Level.control(at(level & ~Level.CTRL)).orElseGet(() -> at(level & ~Level.ALT_GR));
        }
        if (Level.has(level, Level.SHIFT)) {
            return at(Level.CTRL);
        }
        return !at(0).isGraphic()
                ? at(0)
                : Level.control(at(0)).or(() -> Level.control(at(Level.SHIFT))).orElse(Meaning.NONE);
    }
}
