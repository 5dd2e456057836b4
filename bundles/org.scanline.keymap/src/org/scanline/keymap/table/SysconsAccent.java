package org.scanline.keymap.table;

import java.util.List;
import java.util.OptionalInt;

/**
 * What one of syscons' dead keys does.
 *
 * @param character what it types by itself; 0 if the accent is undefined
 * @param pairs those before the first whose base is 0
 */
public record SysconsAccent(int character, List<Pair> pairs) {
    /** The accents' names in {@code .kbd} files, by index. */
    public static final List<String> NAMES =
            List.of("dgra dacu dcir dtil dmac dbre ddot duml dsla drin dced dapo ddac dogo dcar".split(" "));

    public static final int MAX_PAIRS = 52;
    public static final SysconsAccent UNDEFINED = new SysconsAccent(0, List.of());

    /** The accent followed by the base types the result. */
    public record Pair(int base, int result) {}

    public SysconsAccent {
        pairs = pairs.stream().takeWhile(pair -> pair.base() != 0).toList();
    }

    public boolean isDefined() {
        return character != 0;
    }

    public OptionalInt resultFor(int base) {
        return pairs.stream()
                .filter(pair -> pair.base() == base)
                .mapToInt(Pair::result)
                .findFirst();
    }
}
