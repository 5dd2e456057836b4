package org.scanline.font.design;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;

/**
 * A large font squeezed into the slots of a console. ASCII stays in place, line graphics go to 0xC0-0xDF, and identical
 * bitmaps share a slot.
 *
 * @param freeSlots how many slots were not needed
 * @param leftOut the wanted characters that the result does not show, in the order given
 */
public record Fit(BitmapFont font, int freeSlots, Map<Integer, Reason> leftOut) {
    public static final int SMALL = 256;
    public static final int LARGE = 512;

    private static final int REPLACEMENT = 0xFFFD;

    /** Why a character was left out. */
    public enum Reason {
        NO_ROOM("no slot was left"),
        NOT_IN_FONT("not in the font"),
        TOO_WIDE("wider than one cell"),
        BEYOND_TABLE("above U+FFFF, which a console's table cannot hold");

        private final String label;

        Reason(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /**
     * @param slots {@link #SMALL} or {@link #LARGE}
     * @param wanted the most important first; ASCII and the font's U+FFFD are always kept. A character that the font
     *     lacks is shown by a look-alike if it has one.
     */
    public static Fit of(BitmapFont source, int slots, Collection<Integer> wanted) {
        if (slots != SMALL && slots != LARGE) {
            throw new IllegalArgumentException("a console font has 256 or 512 slots, not " + slots);
        }
        BitmapFont known = Coverage.withKnownCharacters(source);
        SlotPlan plan = new SlotPlan(source.width(), source.height(), slots);
        Map<Integer, Reason> leftOut = new LinkedHashMap<>();
        for (int character : withEssentials(known, wanted)) {
            int slot = slotShowing(known, character);
            if (character == ' ') {
                plan.add(character, Bitmap.blank(source.width(), source.height()));
            } else if (slot == BitmapFont.NO_SLOT) {
                leftOut.put(character, Reason.NOT_IN_FONT);
            } else if (source.cellsOf(slot) > 1) {
                leftOut.put(character, Reason.TOO_WIDE);
            } else if (!Character.isBmpCodePoint(character)) {
                leftOut.put(character, Reason.BEYOND_TABLE);
            } else if (!plan.add(character, source.glyph(slot).bitmap())) {
                leftOut.put(character, Reason.NO_ROOM);
            }
        }
        return new Fit(describedLike(source, plan.glyphs()), plan.freeSlots(), Collections.unmodifiableMap(leftOut));
    }

    /** The characters that were left out for one reason. */
    public List<Integer> leftOut(Reason reason) {
        List<Integer> characters = new ArrayList<>(leftOut.keySet());
        characters.removeIf(character -> leftOut.get(character) != reason);
        return characters;
    }

    private static int slotShowing(BitmapFont font, int character) {
        int own = font.slotOf(character);
        return own != BitmapFont.NO_SLOT
                ? own
                : font.slotOf(LookAlikes.standIn(font, character).orElse(character));
    }

    private static Set<Integer> withEssentials(BitmapFont font, Collection<Integer> wanted) {
        Set<Integer> all = new LinkedHashSet<>();
        for (int ascii = ' '; ascii <= '~'; ascii++) {
            all.add(ascii);
        }
        int replacement = font.slotOf(REPLACEMENT);
        if (replacement != BitmapFont.NO_SLOT && font.cellsOf(replacement) == 1) {
            all.add(REPLACEMENT);
        }
        all.addAll(wanted);
        return all;
    }

    private static BitmapFont describedLike(BitmapFont source, List<Glyph> glyphs) {
        BitmapFont font = BitmapFont.of(source.width(), source.height(), glyphs)
                .withName(source.name())
                .withProperties(source.properties())
                .withComments(source.comments());
        return source.hasBaseline() ? font.withBaseline(source.baseline()) : font;
    }
}
