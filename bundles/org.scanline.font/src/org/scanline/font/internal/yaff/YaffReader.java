package org.scanline.font.internal.yaff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.internal.KeptLines;
import org.scanline.font.internal.LineScanner;
import org.scanline.font.internal.boxed.Bounds;
import org.scanline.font.internal.boxed.BoxedGlyph;
import org.scanline.font.internal.boxed.Cell;
import org.scanline.font.internal.boxed.Fitting;
import org.scanline.font.internal.boxed.Numbering;
import org.scanline.font.internal.boxed.Raster;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

/** Reads a yaff font. */
final class YaffReader {
    private final Source source;
    private final Report report;
    private final LineScanner in;
    private final YaffLines lines;
    private final Fitting fitting = new Fitting();
    private final Map<String, String> properties = new LinkedHashMap<>();
    private final List<KeptLines.Line> header = new ArrayList<>();
    private final List<String> comments = new ArrayList<>();
    private Bearings bearings = Bearings.NONE;
    private Numbering numbering = Numbering.UNKNOWN;
    private Bounds bounds = Bounds.EMPTY;
    private boolean uniform = true;
    private int annotated;

    /** Where the text starts that belongs to no glyph yet. */
    private int from;

    YaffReader(Source source, Report report) {
        this.source = source;
        this.report = report;
        this.in = new LineScanner(source);
        this.lines = new YaffLines(in);
    }

    BitmapFont read() throws FormatException {
        readHeader();
        if (!properties.getOrDefault("levels", "2").equals("2")) {
            throw source.error(Place.NOWHERE, "this font has grey levels, and console fonts have only ink and paper");
        }
        bearings = Bearings.of(properties, in, Place.NOWHERE);
        numbering = Numbering.named(properties.getOrDefault(YaffProperties.ENCODING, ""))
                .orChosen(source, Numbering.UNKNOWN);
        while (lines.kind() != YaffLines.Kind.END) {
            switch (lines.kind()) {
                case LABEL -> readGlyph();
                case PROPERTY ->
                    throw in.error("a label is expected here: the font's properties come before its glyphs");
                case INDENTED -> throw in.error("these rows have no label");
                default -> lines.advance();
            }
        }
        BitmapFont font = annotate(fitting.font(cell(), numbering, source, report));
        return font.withDetails(new YaffDetails(
                font,
                new KeptLines(header),
                bearings,
                fitting,
                source.text().style(),
                in.content().substring(from),
                annotated));
    }

    /** Blank lines at the header's end, and a comment that touches the first label, belong to the first glyph. */
    private void readHeader() throws FormatException {
        while (lines.kind() != YaffLines.Kind.LABEL && lines.kind() != YaffLines.Kind.END) {
            in.checkKept(header.size());
            if (lines.kind() == YaffLines.Kind.PROPERTY) {
                header.add(lines.property(properties));
            } else if (lines.kind() == YaffLines.Kind.INDENTED) {
                throw in.error("these rows have no label");
            } else {
                boolean comment = lines.kind() == YaffLines.Kind.COMMENT;
                header.add(new KeptLines.Line(comment ? YaffProperties.COMMENT : KeptLines.OTHER, in.whole()));
                lines.advance();
            }
        }
        from = in.start();
        for (String key : List.of(YaffProperties.COMMENT, KeptLines.OTHER)) {
            while (!header.isEmpty() && header.get(header.size() - 1).key().equals(key)) {
                from -= header.remove(header.size() - 1).text().length();
            }
        }
        for (KeptLines.Line line : header) {
            if (line.key().equals(YaffProperties.COMMENT)) {
                comments.add(line.text()
                        .substring(line.text().startsWith("# ") ? 2 : 1)
                        .stripTrailing());
            }
        }
    }

    private void readGlyph() throws FormatException {
        Place place = in.place();
        String lead = in.content().substring(from, in.start());
        int labelsFrom = in.start();
        List<String> spelt = new ArrayList<>();
        for (; lines.kind() == YaffLines.Kind.LABEL; lines.advancePastBlanks()) {
            in.checkKept(spelt.size());
            spelt.add(lines.text().substring(0, lines.text().length() - 1).strip());
        }
        if (lines.kind() != YaffLines.Kind.INDENTED) {
            throw in.error("the indented rows of a glyph are expected here; an empty glyph is a lone '-'");
        }
        Labels labels = Labels.parse(spelt, numbering, in, place);
        String labelLines = in.content().substring(labelsFrom, in.start());
        String indent = in.content().substring(in.start(), in.position());
        int rowsFrom = in.start();
        Bitmap bitmap = readRows(place);
        String rows = in.content().substring(rowsFrom, from);
        String usual = YaffWriter.rows(bitmap, indent, source.text().style().lineEnd());

        Map<String, String> own = new HashMap<>();
        KeptLines ownLines = readProperties(own);
        Raster raster = bearings.place(bitmap, Bearings.of(own, in, place));
        if (!Raster.isPossible(bitmap.width(), bitmap.height(), raster.x(), raster.y(), raster.advance())) {
            throw source.error(place, "the metrics of this glyph are impossible");
        }
        annotated += lead.contains("#") || !Bearings.KEYS.containsAll(own.keySet()) ? 1 : 0;
        uniform &=
                bounds.isEmpty() || raster.isEmpty() || raster.y() == bounds.bottom() && raster.top() == bounds.top();
        bounds = bounds.union(Bounds.of(raster));
        YaffGlyph.Spelling spelling = new YaffGlyph.Spelling(
                lead, labelLines, indent, rows.equals(usual) ? Optional.empty() : Optional.of(rows), ownLines);
        fitting.add(new YaffGlyph(raster, fitting, labels, spelling), place);
    }

    private Bitmap readRows(Place place) throws FormatException {
        List<String> rows = new ArrayList<>();
        from = in.start();
        for (; lines.kind() == YaffLines.Kind.INDENTED && !lines.text().contains(":"); lines.advancePastBlanks()) {
            String row = lines.text();
            if (!row.chars().allMatch(c -> c == '.' || c == '@') && !(row.equals("-") && rows.isEmpty())) {
                throw in.error("a row is made of '.' and '@'; fonts with grey levels or colours cannot be read");
            }
            if (!rows.isEmpty() && row.length() != rows.get(0).length()) {
                throw in.error("this row has " + row.length() + " pixels, and the first has "
                        + rows.get(0).length());
            }
            if (!Raster.isPossible(row.length(), rows.size() + 1, 0, 0, 0)) {
                throw in.error("a glyph cannot be more than " + Raster.MOST + " pixels wide or high");
            }
            rows.add(row);
            from = in.next();
        }
        rows.remove("-");
        int width = rows.isEmpty() ? 0 : rows.get(0).length();
        fitting.admit(width, rows.size(), source, place);
        return Bitmap.of(width, rows.size(), (x, y) -> rows.get(y).charAt(x) == '@');
    }

    private KeptLines readProperties(Map<String, String> own) throws FormatException {
        List<KeptLines.Line> kept = new ArrayList<>();
        while (lines.kind() == YaffLines.Kind.INDENTED) {
            in.checkKept(kept.size());
            kept.add(new KeptLines.Line(KeptLines.OTHER, in.content().substring(from, in.start())));
            kept.add(lines.property(own));
            from = in.start();
            lines.skipBlanks();
        }
        return kept.isEmpty() ? KeptLines.NONE : new KeptLines(kept);
    }

    /** Rasters of one height are the cell, whatever the typographic ascent. */
    private Cell cell() throws FormatException {
        int ascent = bounds.top();
        int descent = -bounds.bottom();
        if (!uniform || bounds.isEmpty()) {
            ascent = Math.max(ascent, Bearings.number(properties, YaffProperties.ASCENT, in, Place.NOWHERE));
            descent = Math.max(descent, Bearings.number(properties, YaffProperties.DESCENT, in, Place.NOWHERE));
        }
        return new Cell(fitting.cellWidth(bounds.width()), ascent, descent);
    }

    private BitmapFont annotate(BitmapFont plain) throws FormatException {
        Map<String, String> free = new LinkedHashMap<>(properties);
        free.keySet().removeIf(YaffProperties::isModelled);
        BitmapFont font = plain.withName(properties.getOrDefault("name", ""))
                .withProperties(free)
                .withComments(comments)
                .withDefaultSlot(defaultSlot(plain));
        int stated = Bearings.number(properties, YaffProperties.ASCENT, in, Place.NOWHERE);
        int baseline = fitting.cell().descent() > 0 ? fitting.cell().ascent() : stated;
        boolean known = fitting.cell().descent() > 0 || properties.containsKey(YaffProperties.ASCENT);
        return known ? font.withBaseline(Math.max(0, Math.min(font.height(), baseline))) : font;
    }

    private int defaultSlot(BitmapFont font) {
        String label = properties.getOrDefault(YaffProperties.DEFAULT, "");
        try {
            Labels wanted = Labels.parse(List.of(label), numbering, in, Place.NOWHERE);
            if (!wanted.codePoints().isEmpty()) {
                return font.slotOf(wanted.codePoints().get(0));
            }
            return IntStream.range(0, label.isEmpty() ? 0 : font.size())
                    .filter(slot -> wanted.code() == BoxedGlyph.NO_CODE
                            ? !wanted.tag().isEmpty() && font.glyph(slot).name().equals(wanted.tag())
                            : fitting.codeOf(slot, font.glyph(slot)) == wanted.code())
                    .findFirst()
                    .orElse(BitmapFont.NO_SLOT);
        } catch (FormatException noLabel) {
            report.warn(
                    Place.NOWHERE,
                    "default-char is ignored: " + noLabel.diagnostic().message());
            return BitmapFont.NO_SLOT;
        }
    }
}
