package org.scanline.keymap.internal.keycap;

import java.util.function.Function;
import java.util.stream.Stream;
import org.scanline.keymap.Column;
import org.scanline.keymap.table.PcvtKey;

/** The four strings of a key, in the order of {@link PcvtKey#strings}. */
enum Slot {
    NORMAL('K', Column.PLAIN),
    SHIFT('S', Column.SHIFT),
    CTRL('C', Column.CTRL),
    ALT_GR('A', Column.ALT_GR);

    private final char letter;
    private final Column column;

    Slot(char letter, Column column) {
        this.letter = letter;
        this.column = column;
    }

    static Slot of(Column column) {
        return Stream.of(values())
                .filter(slot -> slot.column.equals(column))
                .findFirst()
                .orElseThrow();
    }

    /** An ordinary key with these strings. */
    static PcvtKey key(Function<Slot, String> strings) {
        return new PcvtKey(
                PcvtKey.Type.ASCII,
                strings.apply(NORMAL),
                strings.apply(SHIFT),
                strings.apply(CTRL),
                strings.apply(ALT_GR));
    }

    Column column() {
        return column;
    }

    /** The name of the field that sets this string of a key. */
    String field(int number) {
        return letter + Integer.toString(number);
    }

    String in(PcvtKey key) {
        return key.strings().get(ordinal());
    }
}
