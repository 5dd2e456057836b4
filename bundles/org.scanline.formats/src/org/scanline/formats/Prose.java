package org.scanline.formats;

import java.util.Collection;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The wording that messages share. */
public final class Prose {
    private Prose() {}

    /** "1 glyph", "2 glyphs". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** "a, b, c and 4 more": only the first few are spelt out. */
    public static <T> String firstOf(Collection<T> items, int limit, Function<T, String> spelling) {
        String first = items.stream().limit(limit).map(spelling).collect(Collectors.joining(", "));
        return items.size() > limit ? first + " and " + (items.size() - limit) + " more" : first;
    }

    public static String firstOf(Collection<String> names, int limit) {
        return firstOf(names, limit, name -> name);
    }
}
