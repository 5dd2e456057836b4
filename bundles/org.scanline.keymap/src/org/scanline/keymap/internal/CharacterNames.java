package org.scanline.keymap.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.scanline.formats.PackagedFiles;

/** The names that {@code loadkeys} has for characters. Those of Latin letters and signs are X11's, as in wscons. */
public final class CharacterNames {
    private static final Map<String, Integer> CODE_POINTS = new LinkedHashMap<>();
    private static final Map<Integer, String> NAMES = new HashMap<>();

    static {
        List<String> lines = PackagedFiles.text(CharacterNames.class, "character-names.txt")
                .lines()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
        for (String line : lines) {
            String[] words = line.split(" ");
            int codePoint = Integer.parseInt(words[0], 16);
            for (int i = 1; i < words.length; i++) {
                for (String name : words[i].split("=")) {
                    CODE_POINTS.put(name, codePoint);
                    NAMES.putIfAbsent(codePoint, name);
                }
                codePoint++;
            }
        }
    }

    private CharacterNames() {}

    public static Set<String> all() {
        return Collections.unmodifiableSet(CODE_POINTS.keySet());
    }

    public static Optional<Integer> codePoint(String name) {
        return Optional.ofNullable(CODE_POINTS.get(name));
    }

    public static Optional<String> name(int codePoint) {
        return Optional.ofNullable(NAMES.get(codePoint));
    }

    /** The character that a user means by {@code U+20AC}, {@code ^C}, {@code euro} or {@code EURO SIGN}. */
    public static Optional<Integer> understand(String input) {
        if (input.matches("[Uu]\\+(10|0?\\p{XDigit})?\\p{XDigit}{1,4}")) {
            return Optional.of(Integer.parseInt(input.substring(2), 16));
        }
        if (input.matches("\\^[?-_a-z]")) {
            return Optional.of(Character.toUpperCase(input.charAt(1)) ^ '@');
        }
        if (CODE_POINTS.containsKey(input)) {
            return codePoint(input);
        }
        try {
            return Optional.of(Character.codePointOf(input.replace('_', ' ')));
        } catch (IllegalArgumentException unknownName) {
            return Optional.empty();
        }
    }
}
