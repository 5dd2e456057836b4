package org.scanline.font.design;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.font.design.internal.Twins;

/** Characters that can share a glyph, such as the Latin, Greek and Cyrillic capital A. */
public final class LookAlikes {
    /** Each line that is heavy, dashed or rounded, followed by the plain one that can stand in for it. */
    private static final String PLAINER_LINES = "━─┃│┏┌┓┐┗└┛┘┣├┫┤┳┬┻┴╋┼╭┌╮┐╯┘╰└┄─┈─╌─┆│┊│╎│";

    /** The same for typographic punctuation. */
    private static final String PLAINER_MARKS = "‘'’'“\"”\"–-—-‹<›>";

    private LookAlikes() {}

    /** The other characters that look the same. */
    public static List<Integer> of(int character) {
        return Twins.of(character)
                .chars()
                .filter(other -> other != character)
                .boxed()
                .toList();
    }

    /** A character that the font shows and that looks the same as this one, or is its plainer form. */
    public static OptionalInt standIn(BitmapFont font, int character) {
        List<Integer> candidates = new ArrayList<>(of(character));
        String pairs = PLAINER_LINES + PLAINER_MARKS;
        int at = pairs.indexOf(character);
        if (at >= 0 && at % 2 == 0) {
            candidates.add((int) pairs.charAt(at + 1));
        }
        return Coverage.of(font, "", candidates).present().stream()
                .mapToInt(Integer::intValue)
                .findFirst();
    }

    /** For each slot that could show more: the characters that the font lacks and that the slot can stand in for. */
    public static Map<Integer, List<Integer>> suggestions(BitmapFont font) {
        return suggestions(
                font,
                (Twins.all() + PLAINER_LINES + PLAINER_MARKS)
                        .chars()
                        .distinct()
                        .boxed()
                        .toList());
    }

    /** Enters those of the characters that have a stand-in in the font's table, which is made if there is none. */
    public static BitmapFont addTo(BitmapFont font, Collection<Integer> characters) {
        Map<Integer, List<Integer>> suggestions = suggestions(font, characters);
        BitmapFont result = suggestions.isEmpty()
                ? font
                : Coverage.withKnownCharacters(font).withTable();
        for (Map.Entry<Integer, List<Integer>> suggestion : suggestions.entrySet()) {
            Glyph glyph = result.glyph(suggestion.getKey());
            List<Integer> all = new ArrayList<>(glyph.codePoints());
            all.addAll(suggestion.getValue());
            result = result.with(suggestion.getKey(), glyph.withCodePoints(all));
        }
        return result;
    }

    private static Map<Integer, List<Integer>> suggestions(BitmapFont font, Collection<Integer> characters) {
        BitmapFont known = Coverage.withKnownCharacters(font);
        Map<Integer, List<Integer>> bySlot = new TreeMap<>();
        for (int character : characters) {
            if (known.slotOf(character) == BitmapFont.NO_SLOT) {
                standIn(known, character)
                        .ifPresent(other -> bySlot.computeIfAbsent(known.slotOf(other), slot -> new ArrayList<>())
                                .add(character));
            }
        }
        return bySlot;
    }
}
