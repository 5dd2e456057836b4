package org.scanline.keymap;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.scanline.keymap.table.LinuxTable;

/**
 * A level of a key, chosen by modifiers.
 *
 * @param number the sum of the weights of its modifiers, as in a Linux keymap: Shift 1, AltGr 2, Ctrl 4, Alt 8 and so on
 */
public record Column(int number) {
    public static final Column PLAIN = of();
    public static final Column SHIFT = of(Modifier.SHIFT);
    public static final Column ALT_GR = of(Modifier.ALT_GR);
    public static final Column CTRL = of(Modifier.CTRL);

    public static Column of(Modifier... modifiers) {
        return of(List.of(modifiers));
    }

    /** Locks and Meta choose no column and are ignored. */
    public static Column of(Collection<Modifier> modifiers) {
        return new Column(modifiers.stream()
                        .distinct()
                        .mapToInt(modifier -> 1 << modifier.ordinal())
                        .sum()
                % LinuxTable.COLUMNS);
    }

    public Set<Modifier> modifiers() {
        return Modifier.ofColumn(number);
    }

    public boolean has(Modifier modifier) {
        return (number >> modifier.ordinal() & 1) != 0;
    }

    /** The column that differs from this one by Shift alone. */
    public Column withShiftFlipped() {
        return new Column(number ^ SHIFT.number);
    }

    /** "Plain", "Shift+AltGr". */
    public String name() {
        return Modifier.label(modifiers());
    }
}
