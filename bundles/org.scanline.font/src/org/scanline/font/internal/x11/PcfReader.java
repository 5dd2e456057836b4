package org.scanline.font.internal.x11;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.internal.Hex;
import org.scanline.font.internal.Sizes;
import org.scanline.font.internal.boxed.Bounds;
import org.scanline.font.internal.boxed.BoxedGlyph;
import org.scanline.font.internal.boxed.Fitting;
import org.scanline.font.internal.boxed.Numbering;
import org.scanline.font.internal.boxed.Raster;
import org.scanline.formats.ByteReader;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.formats.TextStyle;

/** Reads the glyphs of a PCF file. */
final class PcfReader {
    private static final int NO_GLYPH = 0xFFFF;
    private static final int COMPRESSED_ZERO = 0x80;
    private static final int PADDINGS = 4;
    private static final BdfGlyph.Spelling UNSPELT = new BdfGlyph.Spelling("", "", false);

    private final Source source;
    private final PcfTables tables;
    private final Fitting fitting = new Fitting();

    private record Metrics(Bounds box, int advance, Place place) {}

    private record Code(int glyph, int code) {}

    PcfReader(Source source) throws FormatException {
        this.source = source;
        this.tables = new PcfTables(source);
    }

    BitmapFont read(Report report) throws FormatException {
        List<Metrics> metrics = metrics();
        List<Raster> rasters = rasters(metrics);
        List<String> names = names();
        List<Code> codes = new ArrayList<>();
        int defaultCode = readCodes(metrics.size(), codes);
        Bounds bounds = metrics.stream().map(Metrics::box).reduce(Bounds.EMPTY, Bounds::union);
        BdfHeader header = PcfHeader.read(tables, bounds, codes.size(), defaultCode, source, report);
        Numbering numbering = header.numbering(source);
        for (Code code : codes) {
            String name = code.glyph < names.size() ? names.get(code.glyph) : "";
            List<Integer> characters = numbering.characters(code.code);
            fitting.add(
                    new BdfGlyph(rasters.get(code.glyph), code.code, fitting, name, characters, UNSPELT),
                    metrics.get(code.glyph).place);
        }
        BitmapFont font = header.annotate(fitting.font(header.cell(fitting), numbering, source, report), fitting);
        return font.withDetails(
                new BdfDetails(font, header, fitting, numbering, TextStyle.PLAIN, Hex.UPPER, "ENDFONT\n", 0));
    }

    private List<Metrics> metrics() throws FormatException {
        PcfTables.Table table = tables.open(PcfTables.Type.METRICS);
        ByteReader in = table.in();
        Place countPlace = Place.offset(in.position());
        long count = table.isCompressed() ? in.u16("the number of glyphs") : in.u32("the number of glyphs");
        Sizes.checkCount(count, source, countPlace);
        List<Metrics> all = new ArrayList<>();
        for (long glyph = 0; glyph < count; glyph++) {
            Place place = Place.offset(in.position());
            int left = metric(table);
            int right = metric(table);
            int advance = metric(table);
            int ascent = metric(table);
            int descent = metric(table);
            in.skip(table.isCompressed() ? 0 : Short.BYTES, "the metrics");
            Bounds box = new Bounds(left, -descent, right, ascent);
            if (!Raster.isPossible(box.width(), box.height(), left, descent, advance)) {
                throw source.error(place, "a glyph of " + box.width() + "x" + box.height() + " is impossible");
            }
            all.add(new Metrics(box, advance, place));
        }
        return all;
    }

    private static int metric(PcfTables.Table table) throws FormatException {
        return table.isCompressed()
                ? table.in().u8("the metrics") - COMPRESSED_ZERO
                : table.in().i16("the metrics");
    }

    private List<Raster> rasters(List<Metrics> metrics) throws FormatException {
        PcfTables.Table table = tables.open(PcfTables.Type.BITMAPS);
        ByteReader in = table.in();
        int[] offsets = PcfTables.offsets(in, "the offsets of the bitmaps");
        if (offsets.length != metrics.size()) {
            throw in.error("there are " + offsets.length + " bitmaps for the metrics of " + metrics.size());
        }
        long[] sizes = new long[PADDINGS];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = in.u32("the size of the bitmaps");
        }
        byte[] data = in.bytes(sizes[table.paddingIndex()], "the bitmaps");
        normalise(data, table);
        int padding = 1 << table.paddingIndex();
        List<Raster> rasters = new ArrayList<>(offsets.length);
        for (int glyph = 0; glyph < offsets.length; glyph++) {
            Metrics metric = metrics.get(glyph);
            Bounds box = metric.box;
            int stride = Bitmap.strideOf(box.width()) + padding - 1 & -padding;
            if (offsets[glyph] < 0 || offsets[glyph] > data.length - stride * box.height()) {
                throw source.error(metric.place, "the bitmap of glyph " + glyph + " lies outside its table");
            }
            fitting.admit(box.width(), box.height(), source, metric.place);
            Bitmap padded = Bitmap.fromBytes(stride * Byte.SIZE, box.height(), data, offsets[glyph]);
            rasters.add(new Raster(
                    padded.region(0, 0, box.width(), box.height()), box.left(), box.bottom(), metric.advance));
        }
        return rasters;
    }

    /** Puts the leftmost pixel into the top bit of the first byte. */
    private static void normalise(byte[] data, PcfTables.Table table) {
        for (int at = 0; !table.hasTopBitFirst() && at < data.length; at++) {
            data[at] = (byte) (Integer.reverse(data[at]) >>> Integer.SIZE - Byte.SIZE);
        }
        int unit = table.isBigEndian() == table.hasTopBitFirst() ? 1 : table.scanUnit();
        for (int start = 0; unit > 1 && start + unit <= data.length; start += unit) {
            for (int low = start, high = start + unit - 1; low < high; low++, high--) {
                byte swapped = data[low];
                data[low] = data[high];
                data[high] = swapped;
            }
        }
    }

    private List<String> names() throws FormatException {
        if (!tables.has(PcfTables.Type.NAMES)) {
            return List.of();
        }
        ByteReader in = tables.open(PcfTables.Type.NAMES).in();
        return PcfTables.strings(in, PcfTables.offsets(in, "the offsets of the names"));
    }

    /** Lists the codes in ascending order and then the glyphs without one; returns the default code. */
    private int readCodes(int glyphs, List<Code> codes) throws FormatException {
        ByteReader in = tables.open(PcfTables.Type.ENCODINGS).in();
        int firstColumn = in.u16("the first column");
        int lastColumn = in.u16("the last column");
        int firstRow = in.u16("the first row");
        int lastRow = in.u16("the last row");
        if (lastColumn >= CodePage.SIZE || lastRow >= CodePage.SIZE) {
            throw in.error("the codes are said to reach row " + lastRow + " and column " + lastColumn + " of 255");
        }
        int defaultCode = in.u16("the default code");
        BitSet encoded = new BitSet();
        for (int row = firstRow; row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                int glyph = in.u16("the encodings");
                if (glyph != NO_GLYPH && glyph < glyphs) {
                    codes.add(new Code(glyph, row * CodePage.SIZE + column));
                    encoded.set(glyph);
                }
            }
        }
        for (int glyph = encoded.nextClearBit(0); glyph < glyphs; glyph = encoded.nextClearBit(glyph + 1)) {
            codes.add(new Code(glyph, BoxedGlyph.NO_CODE));
        }
        return defaultCode == NO_GLYPH ? BoxedGlyph.NO_CODE : defaultCode;
    }
}
