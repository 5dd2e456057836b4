package org.scanline.console.internal.syscons;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.scanline.console.internal.Numbers;

/** The names that vidcontrol and the kernel give the sixteen colours, in the order of their numbers. */
public final class ColourNames {
    public static final List<String> OF_VIDCONTROL = List.of(("black blue green cyan red magenta brown white"
                    + " grey lightblue lightgreen lightcyan lightred lightmagenta yellow lightwhite")
            .split(" "));

    /** In text modes the fourth bit of the background blinks instead. */
    public static final int TEXT_BACKGROUNDS = 8;

    private static final List<String> OF_KERNEL = List.of(("BLACK BLUE GREEN CYAN RED MAGENTA BROWN LIGHTGREY"
                    + " DARKGREY LIGHTBLUE LIGHTGREEN LIGHTCYAN LIGHTRED LIGHTMAGENTA YELLOW WHITE")
            .split(" "));

    private static final Map<String, Integer> OTHER_BITS =
            Map.of("FG_BLINK", 0x80, "FG_INTENSE", 0x08, "FG_UNDERLINE", 0x01, "BG_INTENSE", 0x10);

    private ColourNames() {}

    /** Reads the value of an option such as SC_NORM_ATTR: {@code (FG_GREEN|BG_BLACK)}, or a number. */
    static OptionalInt attribute(String expression) {
        int attribute = 0;
        for (String term : expression.replaceAll("[()\\s]", "").split("\\|", -1)) {
            int bits = bits(term.toUpperCase(Locale.ROOT));
            if (bits < 0 || bits > 0xFF) {
                return OptionalInt.empty();
            }
            attribute |= bits;
        }
        return OptionalInt.of(attribute);
    }

    private static int bits(String term) {
        if (OTHER_BITS.containsKey(term)) {
            return OTHER_BITS.getOrDefault(term, 0);
        }
        if (term.startsWith("FG_")) {
            return OF_KERNEL.indexOf(term.substring(3));
        }
        if (term.startsWith("BG_")) {
            return OF_KERNEL.subList(0, TEXT_BACKGROUNDS).indexOf(term.substring(3)) << 4;
        }
        return Numbers.parse(term).orElse(-1);
    }
}
