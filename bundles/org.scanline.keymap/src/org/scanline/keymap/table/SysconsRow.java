package org.scanline.keymap.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The eight meanings of a key.
 *
 * @param entries by column, which is the sum of {@link #SHIFT}, {@link #CTRL} and {@link #ALT}
 */
public record SysconsRow(List<SysconsEntry> entries, Lock lock) {
    public static final int COLUMNS = 8;
    public static final int SHIFT = 1;
    public static final int CTRL = 2;
    public static final int ALT = 4;

    /** What the kernel has for a row that a file leaves out: the key sends NUL. */
    static final SysconsRow UNDEFINED = filled(SysconsEntry.character(0));

    public SysconsRow {
        entries = List.copyOf(entries);
    }

    public static SysconsRow filled(SysconsEntry entry) {
        return new SysconsRow(Collections.nCopies(COLUMNS, entry), Lock.NONE);
    }

    public SysconsEntry entry(int column) {
        return entries.get(column);
    }

    public SysconsRow with(int column, SysconsEntry entry) {
        List<SysconsEntry> changed = new ArrayList<>(entries);
        changed.set(column, entry);
        return new SysconsRow(changed, lock);
    }
}
