package org.scanline.keymap.ui.internal.board;

import java.util.List;
import java.util.Optional;
import org.scanline.formats.Severity;

/**
 * What a key shows.
 *
 * @param levels one legend for the middle, or four: plain, Shift, AltGr and both
 * @param changed whether it differs from the base layout
 * @param finding the worst that the checks say of it
 */
public record Cap(List<Legend> levels, boolean changed, Optional<Severity> finding) {
    public static final Cap BLANK = new Cap(List.of(Legend.NONE), false, Optional.empty());

    public Cap {
        levels = List.copyOf(levels);
    }
}
