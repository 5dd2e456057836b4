package org.scanline.deploy.transfer.internal;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes text for sh so that it stays text. */
public final class Sh {
    private static final Pattern PLAIN = Pattern.compile("[\\w@%+=:,./-]+");
    private static final Pattern INERT_IN_DOUBLE_QUOTES = Pattern.compile("[^\"$`\\\\!]*");

    private Sh() {}

    public static String word(String text) {
        return PLAIN.matcher(text).matches() ? text : quoted(text);
    }

    public static String command(List<String> words) {
        return words.stream().map(Sh::word).collect(Collectors.joining(" "));
    }

    public static String assignment(String name, String value) {
        return name + "=" + quoted(value);
    }

    /** Double quotes are what settings files have, and all that some of their readers know. */
    private static String quoted(String text) {
        return INERT_IN_DOUBLE_QUOTES.matcher(text).matches()
                ? '"' + text + '"'
                : "'" + text.replace("'", "'\\''") + "'";
    }
}
