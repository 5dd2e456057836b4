package org.scanline.font.internal;

import org.scanline.formats.Place;
import org.scanline.formats.Prose;
import org.scanline.formats.Report;

/** Counts glyphs with the same flaw, so that a file gets one warning for them all. */
public final class Tally {
    private int count;
    private Place first = Place.NOWHERE;

    public void add(Place place) {
        if (count++ == 0) {
            first = place;
        }
    }

    public int count() {
        return count;
    }

    /** Warns at the first such glyph; {@code %s} in the message stands for "3 glyphs". */
    public void warn(Report report, String message) {
        if (count > 0) {
            report.warn(first, message.replace("%s", Prose.count(count, "glyph")));
        }
    }
}
