package org.scanline.keymap.internal.linux;

import java.util.List;
import java.util.OptionalInt;
import org.scanline.keymap.internal.Span;

/**
 * A {@code keycode} statement.
 *
 * @param column the one that its modifiers name; none if it gives the whole row
 */
record KeyLine(Site site, int keycode, OptionalInt column, List<Symbol> symbols) {
    /** A cell as it is written. */
    record Symbol(Span span, int cell) {}

    /** Whether it is a row of one symbol, from which all columns follow. */
    boolean isShorthand() {
        return column.isEmpty() && symbols.size() == 1;
    }
}
