package org.scanline.keymap.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scanline.keymap.Effect;

/** A system's names for what keys do. */
public interface Vocabulary {
    /** The usual spelling of a name that the system's files may contain. */
    Optional<String> canonical(String input);

    /** The meaning of a canonical name. */
    Meaning meaning(String name);

    /** The canonical name, if the system has one. */
    Optional<String> name(Meaning meaning);

    /** The canonical names of all but the characters. */
    List<String> actionNames();

    /** Reads a listing of names, each followed by its effect. */
    static Map<String, Meaning> effects(String listing) {
        Map<String, Meaning> effects = new LinkedHashMap<>();
        String[] words = listing.split("\\s+");
        for (int i = 0; i < words.length; i += 2) {
            effects.put(words[i], Meaning.of(Effect.valueOf(words[i + 1])));
        }
        return effects;
    }

    /** The first key that has this value. */
    static <K> Optional<K> keyOf(Map<K, Meaning> meanings, Meaning meaning) {
        return meanings.entrySet().stream()
                .filter(entry -> entry.getValue().equals(meaning))
                .findFirst()
                .map(Map.Entry::getKey);
    }
}
