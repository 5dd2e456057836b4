package org.scanline.font.internal.x11;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.scanline.font.BitmapFont;
import org.scanline.font.internal.Absent;
import org.scanline.font.internal.Feature;
import org.scanline.font.internal.Hex;
import org.scanline.font.internal.KeptLines;
import org.scanline.font.internal.Losses;
import org.scanline.font.internal.boxed.Bounds;
import org.scanline.font.internal.boxed.BoxedGlyph;
import org.scanline.font.internal.boxed.Fitting;
import org.scanline.font.internal.boxed.Numbering;
import org.scanline.font.internal.boxed.Raster;
import org.scanline.formats.FormatException;
import org.scanline.formats.Report;
import org.scanline.formats.Text;
import org.scanline.formats.TextStyle;

/** Writes BDF: the file's own lines where they still hold, and the strict form for the rest. */
final class BdfWriter {
    private static final int BYTES_PER_ENTRY = 160;
    private static final int SCALABLE_UNITS = 1000;
    private static final KeptLines NEW_HEADER = new KeptLines(List.of(
            new KeptLines.Line(KeptLines.OTHER, "STARTFONT 2.1\n"),
            new KeptLines.Line(BdfHeader.START_PROPERTIES, ""),
            new KeptLines.Line(BdfHeader.END_PROPERTIES, "")));

    private final BitmapFont font;
    private final Report report;
    private final Optional<BdfDetails> file;
    private final TextStyle style;
    private final String lineEnd;
    private final String digits;
    private final boolean sameCell;
    private final long pointDots;
    private final StringBuilder out;
    private int cutGlyphs;

    private BdfWriter(BitmapFont font, Report report) {
        this.font = font;
        this.report = report;
        this.file = font.details(BdfDetails.class);
        this.style = file.map(BdfDetails::style).orElse(TextStyle.PLAIN);
        this.lineEnd = style.lineEnd();
        this.digits = file.map(BdfDetails::digits).orElse(Hex.UPPER);
        this.sameCell = file.filter(old ->
                        old.asRead().width() == font.width() && old.asRead().height() == font.height())
                .isPresent();
        this.pointDots = file.map(old -> old.header().pointDots())
                .filter(stated -> stated > 0 && sameCell)
                .orElse((long) font.height() * BdfHeader.POINTS_PER_INCH);
        this.out = new StringBuilder(font.size() * BYTES_PER_ENTRY);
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

    private byte[] write() {
        BdfEntries glyphs = entriesOf(font);
        header(glyphs).appendTo(out, lineEnd);
        for (BdfEntries.Entry entry : glyphs.entries()) {
            KeptLines.finishLine(out, lineEnd);
            writeHead(entry);
            writeRows(entry);
        }
        out.append(file.map(BdfDetails::trailer).orElse("ENDFONT" + lineEnd));
        if (cutGlyphs > 0) {
            report.lose("the ink outside the box of " + Losses.count(cutGlyphs, "changed glyph"));
        }
        if (font.defaultSlot() != BitmapFont.NO_SLOT && glyphs.defaultCode() == BoxedGlyph.NO_CODE) {
            report.lose("the choice of a default glyph");
        }
        return style.encode(out.toString());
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
                .appendTo(out, lineEnd);
    }

    private Map<String, String> statements(String name, int code, Raster raster) {
        Map<String, String> statements = new LinkedHashMap<>();
        for (KeptLines.Line line : byKeyword(
                        appendHead(new StringBuilder(), name, code, raster).toString())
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

    private StringBuilder appendHead(StringBuilder head, String name, int code, Raster raster) {
        head.append("STARTCHAR ");
        if (!name.isBlank()) {
            head.append(name.replace('\n', ' ').replace('\r', ' '));
        } else if (code == BoxedGlyph.NO_CODE) {
            head.append("unencoded");
        } else {
            Hex.append(head.append("U+"), code, Hex.CODE_DIGITS, Hex.UPPER);
        }
        long scalable = (long) raster.advance() * SCALABLE_UNITS * BdfHeader.POINTS_PER_INCH / pointDots;
        head.append(lineEnd).append("ENCODING ").append(code);
        head.append(lineEnd).append("SWIDTH ").append((int) scalable).append(" 0");
        head.append(lineEnd).append("DWIDTH ").append(raster.advance()).append(" 0");
        head.append(lineEnd).append("BBX ").append(raster.bitmap().width()).append(' ');
        head.append(raster.bitmap().height())
                .append(' ')
                .append(raster.x())
                .append(' ')
                .append(raster.y());
        return head.append(lineEnd).append("BITMAP").append(lineEnd);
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
        Hex.appendRows(out, entry.raster().bitmap(), digits, lineEnd);
        out.append("ENDCHAR").append(lineEnd);
    }
}
