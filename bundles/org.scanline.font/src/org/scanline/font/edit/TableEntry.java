package org.scanline.font.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scanline.font.BitmapFont;

/**
 * What one slot stands for.
 *
 * @param alternatives characters that each are shown by the glyph alone
 * @param sequences runs of characters that are shown by the glyph together
 */
public record TableEntry(List<Integer> alternatives, List<String> sequences) {
    static final TableEntry EMPTY = new TableEntry(List.of(), List.of());

    public TableEntry {
        alternatives = List.copyOf(alternatives);
        sequences = List.copyOf(sequences);
    }

    public static TableEntry of(BitmapFont font, int slot) {
        return new TableEntry(font.codePointsOf(slot), font.glyph(slot).sequences());
    }

    /**
     * Reads what {@link #toString} writes. Blanks part alternatives and commas join a sequence; characters may also
     * stand for themselves.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static TableEntry parse(String text) {
        List<Integer> alternatives = new ArrayList<>();
        List<String> sequences = new ArrayList<>();
        for (String word : text.strip().replaceAll("(?<=\\S),\\s+", ",").split("\\s+")) {
            OptionalInt single = CodePoints.parse(word);
            if (single.isPresent()) {
                alternatives.add(single.getAsInt());
            } else if (!word.isEmpty()) {
                sequences.add(sequence(word));
            }
        }
        return new TableEntry(alternatives, sequences);
    }

    /** This entry and what the other adds to it. */
    public TableEntry plus(TableEntry other) {
        return new TableEntry(joined(alternatives, other.alternatives), joined(sequences, other.sequences));
    }

    TableEntry minus(TableEntry other) {
        return new TableEntry(without(alternatives, other.alternatives), without(sequences, other.sequences));
    }

    /** {@code U+00C5 U+212B U+0041,U+030A}. */
    @Override
    public String toString() {
        return Stream.concat(
                        alternatives.stream().map(CodePoints::notation),
                        sequences.stream().map(CodePoints::notation))
                .collect(Collectors.joining(" "));
    }

    private static String sequence(String word) {
        String[] parts = word.split(",");
        if (parts.length < 2 && isLetterWithMarks(word)) {
            return word;
        }
        StringBuilder sequence = new StringBuilder();
        for (String part : parts) {
            OptionalInt character = CodePoints.parse(part);
            if (character.isEmpty()) {
                throw new IllegalArgumentException(
                        "'" + part + "' is neither one character nor a code point such as U+00C5.");
            }
            sequence.appendCodePoint(character.getAsInt());
        }
        if (parts.length < 2) {
            throw new IllegalArgumentException("A sequence needs a character after the comma.");
        }
        return sequence.toString();
    }

    private static boolean isLetterWithMarks(String word) {
        return word.matches(".\\p{M}+");
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), without(second, first).stream().distinct())
                .toList();
    }

    private static <T> List<T> without(List<T> all, List<T> unwanted) {
        return all.stream().filter(item -> !unwanted.contains(item)).toList();
    }
}
