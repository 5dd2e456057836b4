package org.scanline.font.ui.internal.editing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.scanline.font.BitmapFont;
import org.scanline.font.edit.GlyphRef;

/**
 * The cells of the chart, in reading order: first rows of sixteen code points, then slots. The order by slot has only
 * the second part. The order by code point leaves out empty rows, and ends with the slots that no character reaches.
 */
public final class ChartOrder {
    public static final int ROW = 16;

    private final boolean byCodePoint;
    private final int[] rows;
    private final int[] slots;

    private ChartOrder(boolean byCodePoint, int[] rows, int[] slots) {
        this.byCodePoint = byCodePoint;
        this.rows = rows;
        this.slots = slots;
    }

    static ChartOrder bySlot(BitmapFont font) {
        return new ChartOrder(false, new int[0], IntStream.range(0, font.size()).toArray());
    }

    /** @param extraRows the rows to show even if they are empty */
    static ChartOrder byCodePoint(BitmapFont font, BitSet extraRows) {
        BitSet rows = (BitSet) extraRows.clone();
        BitSet unreached = new BitSet();
        unreached.set(0, font.size());
        font.codePoints().forEach(codePoint -> {
            rows.set(codePoint / ROW);
            unreached.clear(font.slotOf(codePoint));
        });
        return new ChartOrder(true, rows.stream().toArray(), unreached.stream().toArray());
    }

    public boolean isByCodePoint() {
        return byCodePoint;
    }

    public int size() {
        return rows.length * ROW + slots.length;
    }

    public GlyphRef at(int index) {
        return index < rows.length * ROW
                ? GlyphRef.character(rows[index / ROW] * ROW + index % ROW)
                : GlyphRef.slot(slots[index - rows.length * ROW]);
    }

    /** The cell's place, or a negative number if this order has no such cell. */
    public int indexOf(GlyphRef glyph) {
        if (glyph instanceof GlyphRef.ByCharacter character) {
            int row = Arrays.binarySearch(rows, character.codePoint() / ROW);
            return row < 0 ? row : row * ROW + character.codePoint() % ROW;
        }
        int place = Arrays.binarySearch(slots, ((GlyphRef.BySlot) glyph).number());
        return place < 0 ? place : rows.length * ROW + place;
    }

    /** The cells from one to another, which may come before it. */
    public List<GlyphRef> range(int from, int to) {
        return IntStream.rangeClosed(Math.min(from, to), Math.max(from, to))
                .mapToObj(this::at)
                .toList();
    }

    /** Whether the cell does not simply follow the one before it. */
    public boolean startsRun(int index) {
        int row = index / ROW;
        return index > 0
                && index % ROW == 0
                && (row == rows.length || row < rows.length && rows[row] != rows[row - 1] + 1);
    }

    /** The name of the cell in this order that shows the same glyph. */
    GlyphRef cellFor(GlyphRef glyph, BitmapFont font) {
        int slot = glyph.slotIn(font);
        if (slot == BitmapFont.NO_SLOT || indexOf(glyph) >= 0) {
            return glyph;
        }
        return font.codePointsOf(slot).stream()
                .filter(character -> byCodePoint && font.slotOf(character) == slot)
                .map(GlyphRef::character)
                .findFirst()
                .orElse(GlyphRef.slot(slot));
    }
}
