package org.scanline.font.internal.yaff;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.font.internal.Arrangement;
import org.scanline.font.internal.Feature;
import org.scanline.font.internal.Hex;
import org.scanline.font.internal.KeptLines;
import org.scanline.font.internal.Losses;
import org.scanline.font.internal.Sizes;
import org.scanline.font.internal.TextOutput;
import org.scanline.font.internal.boxed.BoxedGlyph;
import org.scanline.font.internal.boxed.Cell;
import org.scanline.font.internal.boxed.Fitting;
import org.scanline.font.internal.boxed.Raster;
import org.scanline.formats.FormatException;
import org.scanline.formats.Report;
import org.scanline.formats.TextStyle;

/** Writes yaff: the file's own lines where they still hold, and the strict form for the rest. */
final class YaffWriter {
    private final BitmapFont font;
    private final Optional<YaffDetails> file;
    private final Fitting fitting;
    private final String lineEnd;
    private final boolean sameCell;
    private final Cell cell;
    private final Bearings bearings;
    private final TextOutput out;

    private YaffWriter(BitmapFont font, Optional<YaffDetails> file, TextStyle style) {
        this.font = font;
        this.file = file;
        this.fitting = file.map(YaffDetails::fitting).orElseGet(Fitting::new);
        this.lineEnd = style.lineEnd();
        this.out = new TextOutput(style, Hex.LOWER, 0);
        this.sameCell =
                file.filter(old -> Cell.of(old.asRead()).equals(Cell.of(font))).isPresent();
        Cell fresh = font.hasBaseline() ? Cell.of(font) : new Cell(font.width(), font.height(), 0);
        this.cell = sameCell ? fitting.cell() : fresh;
        this.bearings = sameCell ? file.get().bearings() : new Bearings(0, 0, -cell.descent());
    }

    static byte[] write(BitmapFont font, Report report) throws FormatException {
        Losses.allBut(EnumSet.complementOf(EnumSet.of(Feature.BOLD)), YaffDetails.class, font, report);
        Optional<YaffDetails> file = font.details(YaffDetails.class);
        TextStyle style = file.map(YaffDetails::style).orElse(TextStyle.PLAIN);
        YaffWriter writer = new YaffWriter(font, file, style);
        writer.header().appendTo(writer.out);
        boolean numbered = file.isEmpty() && Arrangement.hasSlots(font);
        for (int slot : writer.fitting.writingOrder(font)) {
            Glyph glyph = font.glyph(slot);
            writer.glyph(glyph, numbered ? slot : writer.fitting.codeOf(slot, glyph));
            Sizes.checkOutput(writer.out.length(), report);
        }
        if (file.isPresent() && !writer.sameCell) {
            file.get().fitting().extras().forEach(report::lose);
        }
        return writer.out.append(file.map(YaffDetails::trailer).orElse("")).encoded();
    }

    static String rows(Bitmap bitmap, String indent, String lineEnd) {
        if (bitmap.width() == 0 || bitmap.height() == 0) {
            return indent + "-" + lineEnd;
        }
        StringBuilder rows = new StringBuilder();
        for (int y = 0; y < bitmap.height(); y++) {
            rows.append(indent);
            for (int x = 0; x < bitmap.width(); x++) {
                rows.append(bitmap.get(x, y) ? '@' : '.');
            }
            rows.append(lineEnd);
        }
        return rows.toString();
    }

    private KeptLines header() {
        Optional<BitmapFont> asRead = file.map(YaffDetails::asRead);
        KeptLines lines = file.map(YaffDetails::header)
                .orElse(new KeptLines(List.of(new KeptLines.Line("yaff", "yaff: 1.0" + lineEnd))));
        Map<String, String> comments = YaffProperties.comments(font, lineEnd);
        if (file.isEmpty() && !comments.isEmpty()) {
            comments = Map.of(YaffProperties.COMMENT, comments.get(YaffProperties.COMMENT) + lineEnd);
        }
        String first =
                lines.lines().isEmpty() ? KeptLines.OTHER : lines.lines().get(0).key();
        lines = lines.updated(
                        asRead.map(old -> YaffProperties.comments(old, lineEnd)).orElse(Map.of()), comments, first)
                .updated(
                        asRead.map(old -> YaffProperties.notes(old, lineEnd)).orElse(Map.of()),
                        YaffProperties.notes(font, lineEnd),
                        "spacing");
        return sameCell
                ? lines
                : lines.without(YaffProperties.METRICS)
                        .updated(Map.of(), YaffProperties.metrics(font, bearings, lineEnd), YaffProperties.DEFAULT);
    }

    private void glyph(Glyph glyph, int code) {
        Optional<YaffGlyph> old = fitting.own(glyph, YaffGlyph.class);
        Optional<YaffGlyph.Spelling> spelt = old.map(YaffGlyph::spelling);
        out.finishLine().append(spelt.map(YaffGlyph.Spelling::lead).orElse(lineEnd));
        Labels labels = Labels.of(glyph, code);
        if (old.isPresent() && old.get().labels().equals(labels)) {
            out.append(spelt.get().labels());
        } else {
            boolean stale = file.isPresent()
                    && !fitting.hasSlots()
                    && old.filter(read -> !read.labels().codePoints().equals(glyph.codePoints()))
                            .isPresent();
            Labels.of(glyph, stale ? BoxedGlyph.NO_CODE : code).appendTo(out);
        }
        Raster raster = sameCell ? fitting.rasterOf(glyph, cell) : cell.fill(glyph.bitmap());
        String indent = spelt.map(YaffGlyph.Spelling::indent).orElse(YaffProperties.INDENT);
        out.append(old.filter(read -> read.raster().bitmap().equals(raster.bitmap()))
                .flatMap(read -> read.spelling().oddRows())
                .orElseGet(() -> rows(raster.bitmap(), indent, lineEnd)));
        if (old.isPresent() && (old.get().raster() != raster || !sameCell) || old.isEmpty() && sameCell) {
            properties(old, raster, indent).appendTo(out);
        } else {
            spelt.ifPresent(read -> read.properties().appendTo(out));
        }
    }

    private KeptLines properties(Optional<YaffGlyph> old, Raster raster, String indent) {
        KeptLines lines = old.map(read -> read.spelling().properties()).orElse(KeptLines.NONE);
        Map<String, String> before = old.map(read -> file.get().bearings().ownOf(read.raster()))
                .orElse(Bearings.NONE)
                .statements(indent, lineEnd);
        Map<String, String> after = bearings.ownOf(raster).statements(indent, lineEnd);
        if (lines.lines().isEmpty() && !after.isEmpty()) {
            lines = new KeptLines(List.of(new KeptLines.Line(KeptLines.OTHER, lineEnd)));
        }
        return lines.updated(before, after, Bearings.SHIFT_UP);
    }
}
