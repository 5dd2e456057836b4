package org.scanline.palette.internal;

import java.util.stream.IntStream;
import org.scanline.formats.Prose;
import org.scanline.formats.Report;
import org.scanline.palette.Depth;
import org.scanline.palette.Palette;

/** Reports the parts of a palette that a format has no place for. */
final class Losses {
    private Losses() {}

    static void name(Palette palette, Report report) {
        if (!palette.name().isEmpty()) {
            report.lose("the name");
        }
    }

    static void themeColours(Palette palette, Report report) {
        if (palette.hasSeparateThemeColours()) {
            report.lose("the theme's foreground and background, which differ from colours 7 and 0");
        }
    }

    /** Black entries are padding, and no loss. */
    static void entriesFrom(int first, Palette palette, Report report) {
        if (IntStream.range(first, palette.size()).anyMatch(entry -> palette.entry(entry) != 0)) {
            report.lose("entries " + first + " to " + (palette.size() - 1));
        }
    }

    static void lowBits(IntStream colours, Report report) {
        long count = colours.filter(rgb -> Depth.VGA_DAC.shown(rgb) != rgb).count();
        if (count > 0) {
            report.lose("the two low bits of " + Prose.count(count, "colour"));
        }
    }
}
