package org.scanline.font;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** Finds the slot of a character. Where several slots claim one, the first wins. */
final class CharacterIndex {
    private static final int PAGE = 256;
    private static final int PAGES = (Character.MAX_CODE_POINT + 1) / PAGE;

    /** Each entry is a slot plus one, so that a fresh page means "no glyph". */
    private final int[] @Nullable [] pages = new int[PAGES] @Nullable [];

    private final BitSet present = new BitSet();
    private final Map<String, Integer> sequences = new HashMap<>();

    CharacterIndex(BitmapFont font) {
        List<Glyph> glyphs = font.glyphs();
        for (int slot = 0; slot < glyphs.size(); slot++) {
            for (int codePoint : font.codePointsOf(slot)) {
                add(codePoint, slot);
            }
            for (String sequence : glyphs.get(slot).sequences()) {
                sequences.putIfAbsent(sequence, slot);
            }
        }
    }

    private void add(int codePoint, int slot) {
        int[] page = pages[codePoint / PAGE];
        if (page == null) {
            page = new int[PAGE];
            pages[codePoint / PAGE] = page;
        }
        if (page[codePoint % PAGE] == 0) {
            page[codePoint % PAGE] = slot + 1;
            present.set(codePoint);
        }
    }

    int slotOf(int codePoint) {
        int[] page = Character.isValidCodePoint(codePoint) ? pages[codePoint / PAGE] : null;
        return page == null ? BitmapFont.NO_SLOT : page[codePoint % PAGE] - 1;
    }

    int slotOf(String sequence) {
        return sequences.getOrDefault(sequence, BitmapFont.NO_SLOT);
    }

    IntStream codePoints() {
        return present.stream();
    }
}
