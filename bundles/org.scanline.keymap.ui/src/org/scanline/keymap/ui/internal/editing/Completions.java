package org.scanline.keymap.ui.internal.editing;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scanline.keymap.Binding;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.RefusedEdit;

/** Finds the bindings that a user may mean by a part of a name. */
final class Completions {
    private static final int MOST = 40;

    /** A name, and what it stands for in a keymap. */
    record Completion(String name, Binding binding) {}

    private Completions() {}

    /** What the input means as it stands, then names that start with it, then names that have all of its words. */
    static List<Completion> of(Keymap keymap, String input) {
        String wanted = input.strip().toLowerCase(Locale.ROOT);
        List<String> words = List.of(wanted.split("[ _]+"));
        List<String> own = keymap.names();
        Stream<String> starting = own.stream()
                .filter(name -> name.regionMatches(true, 0, wanted, 0, wanted.length()))
                .sorted(Comparator.comparing(name -> !name.startsWith(input.strip())));
        Stream<String> containing = Stream.concat(
                own.stream().filter(name -> words.stream().allMatch(name.toLowerCase(Locale.ROOT)::contains)),
                UnicodeNames.ALL.stream()
                        .filter(name ->
                                words.stream().allMatch(word -> name.startsWith(word) || name.contains(" " + word))));
        Set<Binding> seen = new HashSet<>();
        return Stream.concat(Stream.of(input), Stream.concat(starting, containing))
                .flatMap(name -> understood(keymap, name).stream())
                .filter(completion -> seen.add(completion.binding()))
                .limit(MOST)
                .toList();
    }

    private static Optional<Completion> understood(Keymap keymap, String name) {
        try {
            return Optional.of(new Completion(name, keymap.parse(name)));
        } catch (RefusedEdit notInThisKeymap) {
            return Optional.empty();
        }
    }

    /** Made on first use. */
    private static final class UnicodeNames {
        /** The alphabets and signs end where the scripts of East Asia start. */
        private static final int END = 0x2E80;

        static final List<String> ALL = IntStream.range(' ', END)
                .filter(Character::isDefined)
                .mapToObj(codePoint -> Character.getName(codePoint).toLowerCase(Locale.ROOT))
                .toList();

        private UnicodeNames() {}
    }
}
