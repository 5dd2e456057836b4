package org.scanline.font.internal.x11;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.font.internal.boxed.Bounds;
import org.scanline.font.internal.boxed.BoxedGlyph;
import org.scanline.font.internal.boxed.Cell;
import org.scanline.font.internal.boxed.Fitting;
import org.scanline.font.internal.boxed.Numbering;
import org.scanline.font.internal.boxed.Raster;

/**
 * The glyphs of a font as BDF lists them, one for each code.
 *
 * @param unicode whether the codes are code points rather than those of the font's file, or slots
 * @param defaultCode the code of the default glyph, if it has one
 */
record BdfEntries(List<Entry> entries, boolean unicode, int defaultCode) {
    /** One STARTCHAR; {@code spelt} is what the file said about it. */
    record Entry(Glyph glyph, int code, Raster raster, Optional<BdfGlyph> spelt) {}

    /** Lists the slots in order, and then their further characters: so the slots can be found again. */
    static BdfEntries of(BitmapFont font, Fitting fitting, Numbering numbering) {
        boolean unicode = !keepsCodes(font, fitting, numbering);
        Cell cell = fitting.count() > 0 && keepsCell(font, fitting.cell()) ? fitting.cell() : Cell.of(font);
        List<Entry> entries = new ArrayList<>(font.size());
        List<Entry> further = new ArrayList<>();
        BitSet used = new BitSet();
        int defaultCode = BoxedGlyph.NO_CODE;
        for (int slot : fitting.writingOrder(font)) {
            Glyph glyph = font.glyph(slot);
            Optional<BdfGlyph> spelt = fitting.own(glyph, BdfGlyph.class);
            Raster raster = fitting.rasterOf(glyph, cell);
            int code = fitting.count() == 0 ? slot : fitting.codeOf(slot, glyph);
            if (unicode) {
                boolean asRead = numbering == Numbering.UNICODE
                        && spelt.isPresent()
                        && spelt.get().characters().equals(glyph.codePoints());
                code = asRead ? code : BoxedGlyph.NO_CODE;
                for (int codePoint : font.codePointsOf(slot)) {
                    if (!used.get(codePoint) && code == BoxedGlyph.NO_CODE) {
                        code = codePoint;
                    } else if (!used.get(codePoint) && code != codePoint) {
                        further.add(new Entry(glyph.withName(""), codePoint, raster, Optional.empty()));
                    }
                    used.set(codePoint);
                }
            }
            entries.add(new Entry(glyph, code, raster, spelt));
            defaultCode = slot == font.defaultSlot() ? code : defaultCode;
        }
        entries.addAll(further);
        return new BdfEntries(entries, unicode, defaultCode);
    }

    /** A file's baseline may lie outside its cell, which the model's cannot. */
    static boolean keepsCell(BitmapFont font, Cell cell) {
        return font.width() == cell.width()
                && font.height() == cell.height()
                && font.baseline() == Math.max(0, Math.min(cell.height(), cell.ascent()));
    }

    Bounds bounds() {
        Bounds bounds = Bounds.EMPTY;
        for (int i = 0; i < entries.size(); i++) {
            Raster raster = entries.get(i).raster;
            if (i == 0 || !raster.hasMetricsOf(entries.get(i - 1).raster)) {
                bounds = bounds.union(Bounds.of(raster));
            }
        }
        return bounds;
    }

    /** Whether codes other than code points still say all that is known of the characters. */
    private static boolean keepsCodes(BitmapFont font, Fitting fitting, Numbering numbering) {
        if (numbering == Numbering.UNICODE) {
            return fitting.count() == 0 && !font.hasTable() && font.codePage().isEmpty();
        }
        if (!font.hasTable()) {
            return font.codePage().isEmpty() || font.codePage().equals(numbering.codePage());
        }
        return IntStream.range(0, font.size()).allMatch(slot -> {
            Glyph glyph = font.glyph(slot);
            return glyph.codePoints().isEmpty()
                    || glyph.codePoints().equals(numbering.characters(fitting.codeOf(slot, glyph)));
        });
    }
}
