package org.scanline.font.internal.boxed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.font.internal.Absent;
import org.scanline.font.internal.Sizes;
import org.scanline.font.internal.Tally;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Place;
import org.scanline.formats.Prose;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

/**
 * Collects the glyphs of one file and fits them to cells and slots. After {@link #font} it no longer changes, and
 * tells a writer how the file had them.
 */
public final class Fitting {
    /** Codes below this are slots of a console font even if few are used. */
    private static final int FEW_CODES = 1024;

    private final List<BoxedGlyph> glyphs = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();
    private final Advances advances = new Advances();
    private long bytes;
    private Cell cell = new Cell(1, 1, 0);
    private int numberedSlots;
    private boolean shuffled;
    private int oddAdvances;

    /** Makes sure that a raster of this size may be allocated. */
    public void admit(int width, int height, Source source, Place place) throws FormatException {
        Sizes.checkCount(glyphs.size() + 1, source, place);
        bytes += (long) Bitmap.strideOf(width) * height;
        if (bytes > Limits.FILE_BYTES) {
            throw source.error(place, "the bitmaps are larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MiB");
        }
    }

    public void add(BoxedGlyph glyph, Place place) {
        glyphs.add(glyph);
        places.add(place);
        advances.add(glyph);
    }

    public int count() {
        return glyphs.size();
    }

    public int cellWidth(int otherwise) {
        return advances.cellWidth(otherwise);
    }

    /** Makes the font. Small codes of an 8-bit or unknown character set become slot numbers. */
    public BitmapFont font(Cell fitted, Numbering numbering, Source source, Report report) throws FormatException {
        Sizes.checkCount(glyphs.size(), source, Place.NOWHERE);
        Sizes.checkCell(fitted.width(), (long) fitted.ascent() + fitted.descent(), source, Place.NOWHERE);
        cell = fitted;
        numberedSlots = numbering == Numbering.UNICODE ? 0 : slotsForCodes();
        long cells = numberedSlots;
        for (BoxedGlyph glyph : glyphs) {
            cells += cell.span(glyph.raster());
        }
        Sizes.checkPixels(cells, cell.width(), cell.height(), source);
        List<Glyph> slots =
                new ArrayList<>(Collections.nCopies(numberedSlots, Absent.glyph(cell.width(), cell.height())));
        int previous = -1;
        for (BoxedGlyph boxed : glyphs) {
            Glyph glyph = boxed.labelled(Glyph.of(cell.show(boxed.raster()))).withDetails(boxed);
            int slot = numberedSlots > 0 && boxed.code() >= 0 ? boxed.code() : slots.size();
            if (slot < slots.size()) {
                slots.set(slot, glyph);
            } else {
                slots.add(glyph);
            }
            shuffled |= slot < previous;
            previous = slot;
        }
        warn(report);
        BitmapFont font = BitmapFont.of(cell.width(), cell.height(), slots);
        return hasSlots() ? numbering.codePage().map(font::withCodePage).orElse(font) : font;
    }

    public Cell cell() {
        return cell;
    }

    /** Whether codes are slot numbers. */
    public boolean hasSlots() {
        return numberedSlots > 0;
    }

    /** What other formats drop. */
    public List<String> extras() {
        return oddAdvances == 0 ? List.of() : List.of("the own advance of " + Prose.count(oddAdvances, "glyph"));
    }

    /** A glyph's details, if it came from this file. */
    public <T extends BoxedGlyph> Optional<T> own(Glyph glyph, Class<T> kind) {
        Optional<T> details = glyph.details(kind);
        return details.isPresent() && details.get().belongsTo(this) ? details : Optional.empty();
    }

    /** The slots to write, in the order to write them. */
    public int[] writingOrder(BitmapFont font) {
        int[] slots = new int[font.size()];
        int count = 0;
        for (int slot = 0; slot < font.size(); slot++) {
            if (!Absent.is(font.glyph(slot))) {
                slots[count++] = slot;
            }
        }
        if (!shuffled) {
            return Arrays.copyOf(slots, count);
        }
        Comparator<Integer> asRead = Comparator.comparingInt(slot ->
                own(font.glyph(slot), BoxedGlyph.class).map(BoxedGlyph::order).orElse(Integer.MAX_VALUE));
        return Arrays.stream(slots, 0, count)
                .boxed()
                .sorted(asRead)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The code that a slot has in the file's numbering. */
    public int codeOf(int slot, Glyph glyph) {
        Optional<BoxedGlyph> own = own(glyph, BoxedGlyph.class);
        int read = own.isPresent() ? own.get().code() : BoxedGlyph.NO_CODE;
        boolean appended = slot >= numberedSlots && own.isPresent() && read == BoxedGlyph.NO_CODE;
        return hasSlots() && !appended ? slot : read;
    }

    /** The raster of a glyph in a font that now has the given cell. */
    public Raster rasterOf(Glyph glyph, Cell now) {
        Optional<BoxedGlyph> own = own(glyph, BoxedGlyph.class);
        return own.isPresent() && now.equals(cell)
                ? cell.store(glyph.bitmap(), own.get().raster())
                : now.fill(glyph.bitmap());
    }

    private int slotsForCodes() {
        BitSet codes = new BitSet();
        for (BoxedGlyph glyph : glyphs) {
            int code = glyph.code();
            if (code >= Math.max(FEW_CODES, glyphs.size()) || code >= 0 && codes.get(code)) {
                return 0;
            }
            if (code >= 0) {
                codes.set(code);
            }
        }
        return codes.isEmpty() ? 0 : Math.max(CodePage.SIZE, codes.length());
    }

    private void warn(Report report) {
        Tally cut = new Tally();
        Tally odd = new Tally();
        for (int i = 0; i < glyphs.size(); i++) {
            Raster raster = glyphs.get(i).raster();
            if (cell.cuts(raster)) {
                cut.add(places.get(i));
            }
            if (raster.advance() != cell.span(raster) * cell.width()) {
                odd.add(places.get(i));
            }
        }
        places.clear();
        oddAdvances = odd.count();
        String size = cell.width() + "x" + cell.height();
        cut.warn(report, "there is ink outside the " + size + " cell in %s, first in this one; it is not shown");
        odd.warn(report, "the advance is no multiple of the " + size + " cell in %s, first in this one");
    }
}
