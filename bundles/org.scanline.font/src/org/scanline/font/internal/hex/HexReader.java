package org.scanline.font.internal.hex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.Glyph;
import org.scanline.font.internal.Hex;
import org.scanline.font.internal.HexCase;
import org.scanline.font.internal.KeptLines;
import org.scanline.font.internal.LineScanner;
import org.scanline.font.internal.Settings;
import org.scanline.font.internal.Sizes;
import org.scanline.font.internal.Tally;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.formats.TextStyle;

/** Reads a hex font. */
final class HexReader {
    static final Pattern SIZE = Pattern.compile("(?i)(width|height)\\s*:\\s*(\\d{1,9})");

    private static final int MOST_CODE_DIGITS = 8;

    private final Source source;
    private final Report report;
    private final LineScanner in;
    private final HexCase hexCase;
    private final List<KeptLines.Line> header = new ArrayList<>();
    private final List<String> comments = new ArrayList<>();
    private final List<Glyph> glyphs = new ArrayList<>();
    private final Tally strayInk = new Tally();
    private int width;
    private int height;
    private int lastCode = -1;
    private boolean sorted = true;
    private int glyphComments;

    HexReader(Source source, Report report) throws FormatException {
        this.source = source;
        this.report = report;
        this.in = new LineScanner(source);
        this.hexCase = new HexCase(in);
        this.width = Settings.of(source).number(FontFormats.WIDTH, HexDetails.USUAL_WIDTH, 1, Limits.CELL_PIXELS);
        this.height = Settings.of(source).number(FontFormats.HEIGHT, HexDetails.USUAL_HEIGHT, 1, Limits.CELL_PIXELS);
    }

    BitmapFont read() throws FormatException {
        int from = 0;
        while (in.advance()) {
            if (!in.atEnd() && !in.take('#')) {
                readGlyph(glyphs.isEmpty() ? in.start() : from);
                from = in.next();
            } else if (glyphs.isEmpty()) {
                readHeaderLine();
            } else if (in.whole().contains("#")) {
                glyphComments++;
            }
        }
        Sizes.checkCount(glyphs.size(), source, in.place());
        strayInk.warn(report, "there is ink outside the cell in %s, first in this one; it is not shown");
        BitmapFont font = BitmapFont.of(width, height, glyphs).withComments(comments);
        TextStyle style = source.text().style();
        return font.withDetails(new HexDetails(
                new KeptLines(header),
                HexDetails.statements(font, style.lineEnd()),
                style,
                hexCase.digits(),
                sorted,
                in.content().substring(from),
                glyphComments));
    }

    private void readHeaderLine() throws FormatException {
        in.checkKept(header.size());
        Matcher size = SIZE.matcher(in.rest());
        String key = KeptLines.OTHER;
        if (size.matches()) {
            key = size.group(1).toLowerCase(Locale.ROOT);
            int value = Integer.parseInt(size.group(2));
            width = key.equals(HexDetails.WIDTH) ? value : width;
            height = key.equals(HexDetails.HEIGHT) ? value : height;
            Sizes.checkCell(width, height, source, in.place());
        } else if (!in.whole().isBlank()) {
            key = HexDetails.COMMENT;
            comments.add(in.rest());
        }
        header.add(new KeptLines.Line(key, in.whole()));
    }

    private void readGlyph(int from) throws FormatException {
        String text = in.content();
        int codeStart = in.position();
        int code = readCode();
        int start = in.position();
        int digits = in.skipHexDigits();
        int end = in.position();
        in.skipBlanks();
        if (in.take('#')) {
            glyphComments++;
        } else if (!in.atEnd()) {
            throw in.error("a hexadecimal digit is expected here");
        }
        int glyphWidth = width * cellsOf(digits);
        byte[] bytes = new byte[digits / 2];
        boolean usual = hexCase.decode(start, digits, bytes, 0);
        Bitmap bitmap = Bitmap.fromBytes(glyphWidth, height, bytes, 0);
        boolean stray = glyphWidth % Byte.SIZE != 0 && !Arrays.equals(bytes, bitmap.toBytes());
        if (stray) {
            strayInk.add(Place.line(in.number(), 1));
        }
        int codeDigits = Math.max(Hex.CODE_DIGITS, Hex.digitsOf(code));
        usual &= !stray
                && start == from + codeDigits + 1
                && end == in.end()
                && in.hasUsualEnd()
                && hexCase.decode(from, codeDigits, new byte[MOST_CODE_DIGITS], 0);
        Glyph glyph = Glyph.of(bitmap, code);
        glyphs.add(
                usual
                        ? glyph
                        : glyph.withDetails(new HexDetails.OddLine(
                                code,
                                bitmap,
                                text.substring(from, codeStart),
                                text.substring(codeStart, start),
                                text.substring(start, end),
                                text.substring(end, in.next()),
                                stray)));
        if (glyphs.size() > Limits.GLYPHS) {
            Sizes.checkCount(glyphs.size(), source, in.place());
        }
        sorted &= code > lastCode;
        lastCode = code;
    }

    private int readCode() throws FormatException {
        int start = in.position();
        int digits = in.skipHexDigits();
        in.skipBlanks();
        if (digits == 0 || !in.take(':')) {
            throw in.error("a line such as 0041:0000182442427E42... is expected here");
        }
        long code =
                digits > MOST_CODE_DIGITS ? Long.MAX_VALUE : Long.parseLong(in.content(), start, start + digits, 16);
        if (code > Character.MAX_CODE_POINT) {
            throw source.error(Place.line(in.number(), 1), "this code lies beyond U+10FFFF");
        }
        in.skipBlanks();
        return (int) code;
    }

    private int cellsOf(int digits) throws FormatException {
        for (int cells = 1; cells <= BitmapFont.MAX_CELLS; cells++) {
            if (digits == digitsFor(cells)) {
                return cells;
            }
        }
        throw in.error("this glyph has " + digits + " digits, but a cell of " + width + "x" + height + " needs "
                + digitsFor(1) + ", or " + digitsFor(2)
                + " if wide; the line is cut short, or '# Width: N' and '# Height: N' lines must give the size");
    }

    private int digitsFor(int cells) {
        return 2 * Bitmap.strideOf(cells * width) * height;
    }
}
