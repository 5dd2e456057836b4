package org.scanline.font.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scanline.font.BitmapFont;

/** Finds glyphs, and characters that a font lacks, by what a user types. */
public final class Search {
    private static final Pattern SLOT = Pattern.compile("#(\\d{1,6})|#?0[xX](\\p{XDigit}{1,6})");

    /** Later planes hold ideographs, whose names say nothing, and characters that no console draws. */
    private static final int LAST_NAMED = 0x1FFFF;

    private Search() {}

    /**
     * Takes a character ({@code é}), a code point ({@code U+E9}, {@code 00e9}), a slot ({@code #130}, {@code 0x82}), a
     * sequence, a glyph's own name, or the beginnings of words in a Unicode name ({@code small e acu}).
     *
     * @return the best matches first; among names, what the font has comes before what it lacks
     */
    public static List<GlyphRef> find(BitmapFont font, String query, int limit) {
        String text = query.isBlank() ? query : query.strip();
        List<GlyphRef> found = new ArrayList<>();
        CodePoints.parse(text).ifPresent(character -> found.add(GlyphRef.character(character)));
        if (!found.isEmpty() || text.isBlank()) {
            return found;
        }
        Matcher slot = SLOT.matcher(text);
        if (slot.matches()) {
            found.add(GlyphRef.slot(
                    slot.group(1) != null ? Integer.parseInt(slot.group(1)) : Integer.parseInt(slot.group(2), 16)));
        }
        found.add(GlyphRef.slot(font.slotOfSequence(text)));
        IntStream.range(0, font.size())
                .filter(number -> font.glyph(number).name().equals(text))
                .forEach(number -> found.add(GlyphRef.slot(number)));
        found.removeIf(glyph -> !glyph.isIn(font));

        // "face" and "dead" are words as well as numbers: only a digit says that a number is meant.
        Stream<GlyphRef> number = CodePoints.parse("U+" + text.replaceFirst("^0[xX]", "")).stream()
                .mapToObj(GlyphRef::character);
        Stream<GlyphRef> named = byName(font, text);
        Stream<GlyphRef> rest = text.matches(".*\\d.*") ? Stream.concat(number, named) : Stream.concat(named, number);
        return Stream.concat(found.stream(), rest).distinct().limit(limit).toList();
    }

    private static Stream<GlyphRef> byName(BitmapFont font, String text) {
        List<String> words = Arrays.stream(text.toUpperCase(Locale.ROOT).split("[\\s-]+"))
                .map(word -> " " + word)
                .toList();
        return Names.ALL.stream()
                .filter(named -> words.stream().allMatch(named.words()::contains))
                .sorted(Comparator.comparing((Named named) -> font.slotOf(named.character()) == BitmapFont.NO_SLOT)
                        .thenComparing(named -> -named.wholeWordsAmong(words))
                        .thenComparing(named -> named.words().length()))
                .map(named -> GlyphRef.character(named.character()));
    }

    /** A name with a blank before and after each word. */
    private record Named(int character, String words) {
        long wholeWordsAmong(List<String> wanted) {
            return wanted.stream().filter(word -> words.contains(word + " ")).count();
        }
    }

    /** Read on the first search by name. */
    private static final class Names {
        static final List<Named> ALL = IntStream.rangeClosed(0, LAST_NAMED)
                .filter(Names::hasOwnName)
                .mapToObj(c -> new Named(c, " " + Character.getName(c).replaceAll("[-()]", " ") + " "))
                .toList();

        private static boolean hasOwnName(int character) {
            int type = Character.getType(character);
            return type != Character.UNASSIGNED
                    && type != Character.PRIVATE_USE
                    && type != Character.SURROGATE
                    && !Character.isIdeographic(character)
                    && Character.UnicodeBlock.of(character) != Character.UnicodeBlock.HANGUL_SYLLABLES;
        }
    }
}
