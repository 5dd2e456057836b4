package org.scanline.font.internal.x11;

import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.internal.Absent;
import org.scanline.font.internal.Feature;
import org.scanline.font.internal.Hex;
import org.scanline.font.internal.KeptLines;
import org.scanline.font.internal.Losses;
import org.scanline.font.internal.Sizes;
import org.scanline.font.internal.TextOutput;
import org.scanline.font.internal.boxed.Bounds;
import org.scanline.font.internal.boxed.BoxedGlyph;
import org.scanline.font.internal.boxed.Fitting;
import org.scanline.font.internal.boxed.Numbering;
import org.scanline.font.internal.boxed.Raster;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Prose;
import org.scanline.formats.Report;
import org.scanline.formats.Text;
import org.scanline.formats.TextStyle;

/** Writes BDF: the file's own lines where they still hold, and the strict form for the rest. */
final class BdfWriter {
    private static final int HEAD_BYTES = 100;
    private static final int SCALABLE_UNITS = 1000;
    private static final byte[] START = TextOutput.utf8("STARTCHAR ");
    private static final byte[] ENCODING = TextOutput.utf8("ENCODING ");
    private static final byte[] END = TextOutput.utf8("ENDCHAR");
    private static final KeptLines NEW_HEADER = new KeptLines(List.of(
            new KeptLines.Line(KeptLines.OTHER, "STARTFONT 2.1\n"),
            new KeptLines.Line(BdfHeader.START_PROPERTIES, ""),
            new KeptLines.Line(BdfHeader.END_PROPERTIES, "")));

    private final BitmapFont font;
    private final Report report;
    private final Optional<BdfDetails> file;

    private final String lineEnd;

    private final boolean sameCell;
    private final long pointDots;
    private final TextOutput out;
    private int cutGlyphs;

    /** Most glyphs have the metrics of the one before, so those lines are spelt once for each run. */
    private Raster lastMetrics = new Raster(Bitmap.blank(0, 0), 0, 0, 0);

    private byte[] lastMetricLines = {};

    private BdfWriter(BitmapFont font, Report report) {
        this.font = font;
        this.report = report;
        this.file = font.details(BdfDetails.class);
        TextStyle style = file.map(BdfDetails::style).orElse(TextStyle.PLAIN);
        this.lineEnd = style.lineEnd();

        this.sameCell = file.filter(old ->
                        old.asRead().width() == font.width() && old.asRead().height() == font.height())
                .isPresent();
        this.pointDots = file.map(old -> old.header().pointDots())
                .filter(stated -> stated > 0 && sameCell)
                .orElse((long) font.height() * BdfHeader.POINTS_PER_INCH);
        this.out = new TextOutput(style, file.map(BdfDetails::digits).orElse(Hex.UPPER), 0);
    }

    static byte[] write(BitmapFont font, Report report) throws FormatException {
        if (font.glyphs().stream().allMatch(Absent::is)) {
            throw report.refusal("a BDF font needs at least one glyph");
        }
        Losses.allBut(
                EnumSet.complementOf(EnumSet.of(Feature.BOLD, Feature.SEQUENCES)), BdfDetails.class, font, report);
        if (font.details(BdfDetails.class).isEmpty()) {
            Losses.secondGlyphs(font, report);
        }
        return new BdfWriter(font, report).write();
    }

    private byte[] write() throws FormatException {
        BdfEntries glyphs = entriesOf(font);
        header(glyphs).appendTo(out);
        long expected = 0;
        for (BdfEntries.Entry entry : glyphs.entries()) {
            Bitmap bitmap = entry.raster().bitmap();
            expected += HEAD_BYTES + bitmap.height() * (2L * bitmap.stride() + 1);
        }
        out.reserve((int) Math.min(expected, Limits.FILE_BYTES));
        for (BdfEntries.Entry entry : glyphs.entries()) {
            out.finishLine();
            writeHead(entry);
            writeRows(entry);
            Sizes.checkOutput(out.length(), report);
        }
        out.append(file.map(BdfDetails::trailer).orElse("ENDFONT" + lineEnd));
        if (cutGlyphs > 0) {
            report.lose("the ink outside the box of " + Prose.count(cutGlyphs, "changed glyph"));
        }
        if (font.defaultSlot() != BitmapFont.NO_SLOT && glyphs.defaultCode() == BoxedGlyph.NO_CODE) {
            report.lose("the choice of a default glyph");
        }
        return out.encoded();
    }

    private BdfEntries entriesOf(BitmapFont described) {
        return BdfEntries.of(
                described,
                file.map(BdfDetails::fitting).orElseGet(Fitting::new),
                file.map(BdfDetails::numbering).orElse(Numbering.UNICODE));
    }

    private KeptLines header(BdfEntries glyphs) {
        Set<String> fileKeys =
                file.map(old -> old.asRead().properties().keySet()).orElse(Set.of());
        BdfStatements now = new BdfStatements(font, glyphs, fileKeys, lineEnd);
        if (file.isEmpty()) {
            return framed(NEW_HEADER
                    .updated(Map.of(), now.top(Bounds.EMPTY), BdfHeader.START_PROPERTIES)
                    .updated(Map.of(), now.properties(false, report), BdfHeader.END_PROPERTIES)
                    .updated(Map.of(), now.count(), BdfHeader.CHARS));
        }
        BitmapFont asRead = file.get().asRead();
        BdfStatements then = new BdfStatements(asRead, entriesOf(asRead), fileKeys, lineEnd);
        Bounds declared = file.get().header().bounds();
        KeptLines old = file.get().header().lines();
        boolean sameMetrics = sameCell && asRead.baseline() == font.baseline();
        KeptLines updated = old.updated(
                        then.top(declared), now.top(sameMetrics ? declared : Bounds.EMPTY), BdfHeader.START_PROPERTIES)
                .updated(then.properties(true, report), now.properties(sameCell, report), BdfHeader.END_PROPERTIES)
                .updated(then.count(), now.count(), BdfHeader.CHARS);
        return propertyCount(updated) == propertyCount(old) ? updated : framed(updated);
    }

    private KeptLines framed(KeptLines lines) {
        Map<String, String> frame = Map.of(
                BdfHeader.START_PROPERTIES,
                "STARTPROPERTIES " + propertyCount(lines) + lineEnd,
                BdfHeader.END_PROPERTIES,
                "ENDPROPERTIES" + lineEnd);
        return lines.updated(Map.of(), frame, BdfHeader.CHARS);
    }

    private static long propertyCount(KeptLines lines) {
        return lines.lines().stream()
                .filter(line -> line.key().startsWith(BdfHeader.PROPERTY))
                .count();
    }

    private void writeHead(BdfEntries.Entry entry) {
        String name = entry.glyph().name();
        String spelt =
                entry.spelt().isPresent() ? entry.spelt().get().spelling().head() : "";
        if (spelt.isEmpty()) {
            appendHead(out, name, entry.code(), entry.raster());
            return;
        }
        BdfGlyph old = entry.spelt().get();
        if (old.raster() == entry.raster()
                && old.code() == entry.code()
                && old.name().equals(name)) {
            out.append(spelt);
            return;
        }
        byKeyword(spelt)
                .updated(
                        statements(old.name(), old.code(), old.raster()),
                        statements(name, entry.code(), entry.raster()),
                        "BITMAP")
                .appendTo(out);
    }

    private Map<String, String> statements(String name, int code, Raster raster) {
        Map<String, String> statements = new LinkedHashMap<>();
        for (KeptLines.Line line : byKeyword(appendHead(
                                new TextOutput(
                                        new TextStyle(StandardCharsets.UTF_8, false, lineEnd), Hex.UPPER, HEAD_BYTES),
                                name,
                                code,
                                raster)
                        .toString())
                .lines()) {
            statements.put(line.key(), line.text());
        }
        return statements;
    }

    private static KeptLines byKeyword(String lines) {
        return new KeptLines(new Text(lines, TextStyle.PLAIN)
                .lines().stream()
                        .map(line -> new KeptLines.Line(
                                line.text().strip().split("\\s", 2)[0].toUpperCase(Locale.ROOT),
                                line.text() + line.end()))
                        .toList());
    }

    private TextOutput appendHead(TextOutput head, String name, int code, Raster raster) {
        head.append(START);
        if (!name.isBlank()) {
            head.append(name.replace('\n', ' ').replace('\r', ' '));
        } else if (code == BoxedGlyph.NO_CODE) {
            head.append("unencoded");
        } else {
            head.ascii('U').ascii('+').code(code);
        }
        return head.endLine().append(ENCODING).decimal(code).endLine().append(metricLines(raster));
    }

    private byte[] metricLines(Raster raster) {
        if (lastMetricLines.length == 0 || !raster.hasMetricsOf(lastMetrics)) {
            long scalable = (long) raster.advance() * SCALABLE_UNITS * BdfHeader.POINTS_PER_INCH / pointDots;
            lastMetrics = raster;
            lastMetricLines = TextOutput.utf8(String.join(
                    lineEnd,
                    "SWIDTH " + (int) scalable + " 0",
                    "DWIDTH " + raster.advance() + " 0",
                    "BBX " + BdfStatements.box(Bounds.of(raster)),
                    "BITMAP",
                    ""));
        }
        return lastMetricLines;
    }

    private void writeRows(BdfEntries.Entry entry) {
        if (entry.spelt().isPresent()) {
            BdfGlyph old = entry.spelt().get();
            boolean same = old.raster().bitmap().equals(entry.raster().bitmap());
            if (same && !old.spelling().oddRows().isEmpty()) {
                out.append(old.spelling().oddRows());
                return;
            }
            boolean refilled = old.raster() != entry.raster()
                    && !BdfEntries.keepsCell(font, file.get().fitting().cell());
            cutGlyphs += old.spelling().strayInk() || refilled && old.overflows() ? 1 : 0;
        }
        out.rows(entry.raster().bitmap(), true).append(END).endLine();
    }
}
