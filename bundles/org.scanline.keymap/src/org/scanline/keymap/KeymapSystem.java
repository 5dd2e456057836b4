package org.scanline.keymap;

import java.util.List;
import java.util.Set;
import org.scanline.keymap.internal.Highlighter;
import org.scanline.keymap.table.Lock;

/** The systems whose keymaps differ in what they can say. */
public enum KeymapSystem {
    SYSCONS("syscons", List.of(Lock.values()), Set.of(Table.DEAD_KEYS)),
    PCVT("pcvt", List.of(), Set.of()),
    LINUX("Linux", List.of(Lock.NONE, Lock.CAPS), Set.of(Table.values())),
    WSCONS("wscons", List.of(), Set.of());

    /** What a keymap may define besides its keys. */
    public enum Table {
        DEAD_KEYS,
        COMPOSE_RULES,
        STRINGS
    }

    private final String title;
    private final List<Lock> locks;
    private final Set<Table> tables;

    KeymapSystem(String title, List<Lock> locks, Set<Table> tables) {
        this.title = title;
        this.locks = locks;
        this.tables = tables;
    }

    public String title() {
        return title;
    }

    /** The lock behaviours that a key can be given; none where the driver decides. */
    public List<Lock> locks() {
        return locks;
    }

    /** Whether the table is part of the file. One that is not may still be shown. */
    public boolean canEdit(Table table) {
        return tables.contains(table);
    }

    /** The parts of a text to highlight, in order. The text need not be valid. */
    public List<Token> tokens(String text) {
        return Highlighter.tokens(this, text);
    }
}
