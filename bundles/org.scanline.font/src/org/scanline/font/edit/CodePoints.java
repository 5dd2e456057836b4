package org.scanline.font.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How characters are written for people, and read back. */
public final class CodePoints {
    private static final Pattern CODE_POINT = Pattern.compile("(?:[Uu]\\+|\\\\u)(\\p{XDigit}{1,6})");
    private static final Pattern RANGE = Pattern.compile("(.+?)(?:-|\\.\\.)(.+)");

    private CodePoints() {}

    /** {@code U+00E9}. */
    public static String notation(int codePoint) {
        String digits = Integer.toHexString(codePoint).toUpperCase(Locale.ROOT);
        return "U+" + "0".repeat(Math.max(0, 4 - digits.length())) + digits;
    }

    /** {@code U+0065,U+0301}, as in the text tables of {@code psfxtable}. */
    public static String notation(String sequence) {
        return sequence.codePoints().mapToObj(CodePoints::notation).collect(Collectors.joining(","));
    }

    /** The Unicode name, or what kind of code point it is if it has none. */
    public static String name(int codePoint) {
        if (Character.getType(codePoint) == Character.PRIVATE_USE) {
            return "PRIVATE USE";
        }
        return Character.isDefined(codePoint) ? Character.getName(codePoint) : "UNNAMED";
    }

    /** The character as text that is safe to show in a label; empty for controls, blanks and the like. */
    public static String visible(int codePoint) {
        return switch (Character.getType(codePoint)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.UNASSIGNED,
                    Character.PRIVATE_USE,
                    Character.SPACE_SEPARATOR,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> "";
            case Character.NON_SPACING_MARK, Character.ENCLOSING_MARK -> "◌" + Character.toString(codePoint);
            default -> Character.toString(codePoint);
        };
    }

    /** Reads one character, given as itself or as {@code U+00E9}. */
    static OptionalInt parse(String word) {
        if (word.codePointCount(0, word.length()) == 1) {
            return OptionalInt.of(word.codePointAt(0));
        }
        Matcher matcher = CODE_POINT.matcher(word);
        int codePoint = matcher.matches() ? Integer.parseInt(matcher.group(1), 16) : -1;
        return Character.isValidCodePoint(codePoint) ? OptionalInt.of(codePoint) : OptionalInt.empty();
    }

    /**
     * Reads words such as {@code äöü}, {@code U+20AC}, {@code a-z} and {@code U+0410..U+044F}.
     *
     * @return each character once, in the order given
     * @throws IllegalArgumentException with a message for the user
     */
    public static List<Integer> parseAll(String text) {
        List<Integer> all = new ArrayList<>();
        for (String word : text.strip().split("\\s+|,\\s*(?=[Uu]\\+)")) {
            parseWord(word).forEach(all::add);
        }
        return all.stream().distinct().toList();
    }

    private static IntStream parseWord(String word) {
        if (parse(word).isPresent()) {
            return parse(word).stream();
        }
        Matcher range = RANGE.matcher(word);
        if (range.matches()
                && parse(range.group(1)).isPresent()
                && parse(range.group(2)).isPresent()) {
            int first = parse(range.group(1)).getAsInt();
            int last = parse(range.group(2)).getAsInt();
            if (last < first) {
                throw new IllegalArgumentException("The range " + word + " runs backwards.");
            }
            return IntStream.rangeClosed(first, last);
        }
        if (word.regionMatches(true, 0, "U+", 0, 2)) {
            throw new IllegalArgumentException(word + " is not a code point from U+0000 to U+10FFFF.");
        }
        return word.codePoints();
    }
}
