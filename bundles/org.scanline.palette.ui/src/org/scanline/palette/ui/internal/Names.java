package org.scanline.palette.ui.internal;

import java.util.Locale;
import org.scanline.palette.TextColour;

/** The words for entries and colours. */
final class Names {
    private Names() {}

    /** Such as "Light red", or "Entry 40". */
    static String entry(int entry) {
        if (entry >= TextColour.COUNT) {
            return "Entry " + entry;
        }
        String label = TextColour.ofVga(entry).label();
        return label.substring(0, 1).toUpperCase(Locale.ROOT) + label.substring(1);
    }

    /** A text colour's name never goes with one number alone, which could be taken for the other. */
    static String withNumbers(int entry) {
        return entry < TextColour.COUNT
                ? "%s: ANSI %d, VGA %d"
                        .formatted(entry(entry), TextColour.ofVga(entry).ansi(), entry)
                : entry(entry);
    }

    /** Cut rather than rounded, so that a pair just below a limit does not seem to meet it. */
    static String ratio(double ratio) {
        return String.format(Locale.ROOT, "%.1f", Math.floor(ratio * 10 + 1e-9) / 10);
    }
}
