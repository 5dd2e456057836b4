package org.scanline.font.ui.internal.editing;

import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.Fit;
import org.scanline.font.edit.GlyphRef;
import org.scanline.font.edit.Glyphs;

/** The chart's order and the cells that are selected in it. There is always one: the lead, which the grid shows. */
public final class Selection {
    /** Going to a missing character opens up this many code points around it, to be drawn one after the other. */
    private static final int NEIGHBOURHOOD = 128;

    private final Runnable changed;
    private final BitSet openedRows = new BitSet();
    private BitmapFont font;
    private ChartOrder order;
    private GlyphRef lead;
    private Set<GlyphRef> cells;

    Selection(BitmapFont font, Runnable changed) {
        this.font = font;
        this.changed = changed;
        openedRows.set(' ' / ChartOrder.ROW, 0x80 / ChartOrder.ROW);
        order = orderOf(font, font.hasTable() && font.size() > Fit.LARGE, openedRows);
        lead = order.cellFor(firstGlyph(font), font);
        cells = Set.of(lead);
    }

    public ChartOrder order() {
        return order;
    }

    public GlyphRef lead() {
        return lead;
    }

    public int leadIndex() {
        return order.indexOf(lead);
    }

    public int count() {
        return cells.size();
    }

    public boolean contains(GlyphRef cell) {
        return cells.contains(cell);
    }

    /** The selected cells in the chart's order. */
    public List<GlyphRef> cells() {
        return cells.stream().sorted(Comparator.comparingInt(order::indexOf)).toList();
    }

    /** The slots of those selected cells that have a glyph. */
    public List<Integer> slots() {
        return Glyphs.slotsOf(font, cells());
    }

    /** The first character of each selected cell, whether the font has it or not. */
    public List<Integer> characters() {
        return cells().stream()
                .flatMap(cell -> cell.charactersIn(font).stream().limit(1))
                .toList();
    }

    public void select(GlyphRef glyph) {
        select(List.of(glyph), glyph);
    }

    public void select(List<GlyphRef> glyphs) {
        if (!glyphs.isEmpty()) {
            select(glyphs, glyphs.get(0));
        }
    }

    /** Selects glyphs however they are named. A character that the font lacks turns the chart to code points. */
    public void select(Collection<GlyphRef> glyphs, GlyphRef newLead) {
        boolean opened = false;
        for (GlyphRef glyph : glyphs) {
            if (glyph instanceof GlyphRef.ByCharacter character && !glyph.isIn(font) && order.indexOf(glyph) < 0) {
                int first = character.codePoint() / NEIGHBOURHOOD * NEIGHBOURHOOD;
                openedRows.set(first / ChartOrder.ROW, (first + NEIGHBOURHOOD) / ChartOrder.ROW);
                opened = true;
            }
        }
        if (opened) {
            order = ChartOrder.byCodePoint(font, openedRows);
        }
        settle(glyphs, newLead, 0);
        changed.run();
    }

    /** Adds a cell to the selection, or takes it out unless it is the only one. */
    public void toggle(GlyphRef cell) {
        Set<GlyphRef> toggled = new HashSet<>(cells);
        if (toggled.add(cell)) {
            select(toggled, cell);
        } else if (toggled.size() > 1) {
            toggled.remove(cell);
            select(toggled, cell.equals(lead) ? toggled.iterator().next() : lead);
        }
    }

    /** Goes to the next or previous cell, and from the last to the first. */
    public void step(int cellCount) {
        select(order.at(Math.floorMod(leadIndex() + cellCount, order.size())));
    }

    public void setByCodePoint(boolean byCodePoint) {
        if (byCodePoint != order.isByCodePoint()) {
            reorder(byCodePoint, 0);
            changed.run();
        }
    }

    /** Keeps up with an edit. Returns whether the cells are now in another order. */
    boolean follow(BitmapFont edited) {
        boolean same = Glyphs.haveSameCharacters(font, edited);
        font = edited;
        if (!same) {
            if (lead instanceof GlyphRef.ByCharacter character) {
                openedRows.set(character.codePoint() / ChartOrder.ROW);
            }
            reorder(order.isByCodePoint(), leadIndex());
        }
        return !same;
    }

    private void reorder(boolean byCodePoint, int fallback) {
        order = orderOf(font, byCodePoint, openedRows);
        settle(cells, lead, fallback);
    }

    private void settle(Collection<GlyphRef> glyphs, GlyphRef wantedLead, int fallback) {
        GlyphRef cell = order.cellFor(wantedLead, font);
        lead = order.indexOf(cell) >= 0 ? cell : order.at(Math.min(fallback, order.size() - 1));
        Set<GlyphRef> settled = new HashSet<>();
        settled.add(lead);
        for (GlyphRef glyph : glyphs) {
            GlyphRef named = order.cellFor(glyph, font);
            if (order.indexOf(named) >= 0) {
                settled.add(named);
            }
        }
        cells = settled;
    }

    /** A font without glyphs has no slots to show. */
    private static ChartOrder orderOf(BitmapFont font, boolean byCodePoint, BitSet openedRows) {
        return byCodePoint || font.size() == 0 ? ChartOrder.byCodePoint(font, openedRows) : ChartOrder.bySlot(font);
    }

    /** The letter A, or else the first glyph with any ink. */
    private static GlyphRef firstGlyph(BitmapFont font) {
        GlyphRef letter = GlyphRef.character('A');
        if (letter.isIn(font) || font.size() == 0) {
            return letter;
        }
        return GlyphRef.slot(IntStream.range(0, font.size())
                .filter(slot -> !font.glyph(slot).bitmap().isBlank())
                .findFirst()
                .orElse(0));
    }
}
