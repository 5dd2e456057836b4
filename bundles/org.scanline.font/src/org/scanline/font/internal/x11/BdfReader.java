package org.scanline.font.internal.x11;

import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.internal.HexCase;
import org.scanline.font.internal.LineScanner;
import org.scanline.font.internal.Tally;
import org.scanline.font.internal.boxed.Bounds;
import org.scanline.font.internal.boxed.BoxedGlyph;
import org.scanline.font.internal.boxed.Fitting;
import org.scanline.font.internal.boxed.Numbering;
import org.scanline.font.internal.boxed.Raster;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;
import org.scanline.formats.Prose;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.formats.TextStyle;

/** Reads the glyphs of a BDF file. */
final class BdfReader {
    private final Source source;
    private final Report report;
    private final LineScanner in;
    private final Fitting fitting = new Fitting();
    private final HexCase hexCase;
    private final Tally strayInk = new Tally();
    private final Tally missingRows = new Tally();
    private final BdfHeader header;
    private final Numbering numbering;
    private int comments;

    BdfReader(Source source, Report report) throws FormatException {
        this.source = source;
        this.report = report;
        this.in = new LineScanner(source);
        this.hexCase = new HexCase(in);
        this.header = BdfHeader.read(in, report);
        this.numbering = header.numbering(source);
    }

    BitmapFont read() throws FormatException {
        int from = in.start();
        boolean ended = false;
        do {
            if (in.take("STARTCHAR")) {
                readGlyph(from);
                from = in.next();
            } else if (in.take("ENDFONT")) {
                ended = true;
            } else if (in.take(BdfHeader.COMMENT)) {
                comments++;
            } else if (!in.atEnd()) {
                throw in.error("STARTCHAR or ENDFONT is expected here");
            }
        } while (!ended && in.advance());
        checkCount(ended);
        strayInk.warn(report, "there is ink outside the declared box in %s, first in this one; it is not shown");
        missingRows.warn(report, "there are fewer rows than the box needs in %s, first in this one");
        BitmapFont font = header.annotate(fitting.font(header.cell(fitting), numbering, source, report), fitting);
        TextStyle style = source.text().style();
        String trailer = in.content().substring(from);
        return font.withDetails(
                new BdfDetails(font, header, fitting, numbering, style, hexCase.digits(), trailer, comments));
    }

    private void checkCount(boolean ended) throws FormatException {
        int declared = header.declaredGlyphs();
        if (!ended && fitting.count() != declared) {
            throw in.error("the file is cut short: it ends without ENDFONT after "
                    + Prose.count(fitting.count(), "glyph") + (declared < 0 ? "" : " of " + declared));
        }
        if (!ended) {
            report.warn(in.place(), "ENDFONT is missing");
        } else if (declared != fitting.count()) {
            String stated = declared < 0 ? "CHARS is missing" : "CHARS says " + declared;
            report.warn(in.place(), stated + ", and the font has " + Prose.count(fitting.count(), "glyph"));
        }
    }

    private void readGlyph(int from) throws FormatException {
        Place place = Place.line(in.number(), 1);
        String name = in.rest();
        int code = BoxedGlyph.NO_CODE;
        int advance = header.advance();
        Bounds box = header.bounds();
        for (nextLine(); !in.take("BITMAP"); nextLine()) {
            if (in.take("ENCODING")) {
                code = Math.max(BoxedGlyph.NO_CODE, in.integer("the code"));
            } else if (in.take("DWIDTH")) {
                advance = BdfHeader.advance(in);
            } else if (in.take("BBX")) {
                box = BdfHeader.box(in);
            } else if (in.take(BdfHeader.COMMENT)) {
                comments++;
            } else if (in.take("ENDCHAR") || in.take("STARTCHAR")) {
                throw source.error(place, "this glyph has no BITMAP line");
            }
        }
        String head = in.content().substring(from, in.next());
        fitting.admit(box.width(), box.height(), source, place);
        Rows rows = new Rows(box);
        int rowsFrom = in.next();
        rows.read(place);
        String oddRows = rows.usual ? "" : in.content().substring(rowsFrom, in.next());
        Raster raster = new Raster(
                Bitmap.fromBytes(box.width(), box.height(), rows.bytes, 0), box.left(), box.bottom(), advance);
        BdfGlyph.Spelling spelling = new BdfGlyph.Spelling(head, oddRows, rows.stray);
        fitting.add(new BdfGlyph(raster, code, fitting, name, numbering.characters(code), spelling), place);
    }

    private void nextLine() throws FormatException {
        if (!in.advance()) {
            throw in.error("the file is cut short: it ends inside a glyph");
        }
    }

    /** The lines between BITMAP and ENDCHAR. */
    private final class Rows {
        private final int height;
        private final int stride;
        private final int paddingBits;
        private final byte[] bytes;
        private int count;
        private boolean usual = true;
        private boolean stray;

        Rows(Bounds box) {
            height = box.height();
            stride = Bitmap.strideOf(box.width());
            paddingBits = (1 << (-box.width() & 7)) - 1;
            bytes = new byte[stride * height];
        }

        void read(Place place) throws FormatException {
            for (nextLine(); !in.take("ENDCHAR"); nextLine()) {
                if (in.take(BdfHeader.COMMENT)) {
                    comments++;
                    usual = false;
                } else if (in.atEnd()) {
                    usual = false;
                } else {
                    readRow();
                }
            }
            usual &= count == height
                    && !stray
                    && in.hasUsualEnd()
                    && in.end() - in.start() == "ENDCHAR".length()
                    && in.content().startsWith("ENDCHAR", in.start());
            if (stray) {
                strayInk.add(place);
            }
            if (count < height && stride > 0) {
                missingRows.add(place);
            }
        }

        private void readRow() throws FormatException {
            int from = in.position();
            int digits = in.skipHexDigits();
            in.skipBlanks();
            if (!in.atEnd()) {
                throw in.error("a row of hexadecimal digits or ENDCHAR is expected here");
            }
            int used = count < height ? Math.min(digits, 2 * stride) : 0;
            usual &= hexCase.decode(from, used, bytes, count * stride)
                    && digits == 2 * stride
                    && digits == in.end() - in.start()
                    && in.hasUsualEnd();
            stray |= used > 0 && (bytes[(count + 1) * stride - 1] & paddingBits) != 0;
            for (int at = from + used; at < from + digits; at++) {
                stray |= in.content().charAt(at) != '0';
            }
            count++;
        }
    }
}
