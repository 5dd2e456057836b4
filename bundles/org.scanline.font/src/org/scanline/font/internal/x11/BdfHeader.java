package org.scanline.font.internal.x11;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.scanline.font.BitmapFont;
import org.scanline.font.internal.Absent;
import org.scanline.font.internal.KeptLines;
import org.scanline.font.internal.LineScanner;
import org.scanline.font.internal.Numbers;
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

/** What the lines before the first glyph state. Only its reader changes it. */
final class BdfHeader {
    static final String COMMENT = "COMMENT";
    static final String START_PROPERTIES = "STARTPROPERTIES";
    static final String END_PROPERTIES = "ENDPROPERTIES";
    static final String CHARS = "CHARS";
    static final String FAMILY = "FAMILY_NAME";
    static final String ASCENT = "FONT_ASCENT";
    static final String DESCENT = "FONT_DESCENT";
    static final String REGISTRY = "CHARSET_REGISTRY";
    static final String ENCODING = "CHARSET_ENCODING";
    static final String DEFAULT = "DEFAULT_CHAR";

    /** Starts the key of a property's line, since a property may be named like a keyword. */
    static final String PROPERTY = "=";

    /** The properties that the model expresses in its own way. */
    static final Set<String> MODELLED = Set.of(FAMILY, ASCENT, DESCENT, REGISTRY, ENCODING, DEFAULT);

    static final int XLFD_FIELDS = 14;
    static final int POINTS_PER_INCH = 72;

    private final List<KeptLines.Line> lines = new ArrayList<>();
    private final Map<String, String> properties = new LinkedHashMap<>();
    private final List<String> comments = new ArrayList<>();
    private String fontName = "";
    private Bounds bounds = Bounds.EMPTY;
    private long pointDots;
    private int advance = -1;
    private int declaredGlyphs = -1;

    /** Reads up to the first STARTCHAR or ENDFONT, and leaves the scanner at that word. */
    static BdfHeader read(LineScanner in, Report report) throws FormatException {
        BdfHeader header = new BdfHeader();
        boolean started = false;
        boolean inProperties = false;
        while (in.advance()) {
            String rest = in.rest().toUpperCase(Locale.ROOT);
            if (started && (rest.startsWith("STARTCHAR") || rest.equals("ENDFONT"))) {
                return header;
            }
            in.checkKept(header.lines.size());
            String word = in.word();
            String keyword = word.toUpperCase(Locale.ROOT);
            started |= keyword.equals("STARTFONT");
            if (!started && !word.isEmpty() && !keyword.equals(COMMENT)) {
                throw in.error("a BDF font must start with STARTFONT");
            }
            inProperties &= !keyword.equals(END_PROPERTIES) && !keyword.equals(CHARS);
            if (inProperties && !word.isEmpty() && !keyword.equals(COMMENT)) {
                header.properties.put(word, unquoted(in.rest()));
                header.lines.add(new KeptLines.Line(PROPERTY + word, in.whole()));
            } else {
                header.state(keyword, in, report);
                header.lines.add(new KeptLines.Line(keyword, in.whole()));
            }
            inProperties |= keyword.equals(START_PROPERTIES);
        }
        throw in.error("the file is cut short: it ends before the first glyph");
    }

    static String quoted(String value) {
        return '"' + value.replaceAll("\\R|\\p{Cntrl}", " ").replace("\"", "\"\"") + '"';
    }

    /** The lines, with a place for properties even if the file had none. */
    KeptLines lines() {
        Map<String, String> frame = new LinkedHashMap<>();
        for (String key : List.of(START_PROPERTIES, END_PROPERTIES)) {
            if (lines.stream().noneMatch(line -> line.key().equals(key))) {
                frame.put(key, "");
            }
        }
        return new KeptLines(lines).updated(Map.of(), frame, CHARS);
    }

    Bounds bounds() {
        return bounds;
    }

    /** The point size times the horizontal resolution, or 0. */
    long pointDots() {
        return pointDots;
    }

    /** The advance of glyphs that state none. */
    int advance() {
        return advance >= 0 ? advance : bounds.width();
    }

    int declaredGlyphs() {
        return declaredGlyphs;
    }

    Numbering numbering(Source source) throws FormatException {
        String[] fields = fontName.split("-", -1);
        String registry = properties.get(REGISTRY);
        String charset = registry != null
                ? registry + "-" + properties.getOrDefault(ENCODING, "")
                : fields.length == XLFD_FIELDS + 1 ? fields[XLFD_FIELDS - 1] + "-" + fields[XLFD_FIELDS] : "-";
        return Numbering.named(charset).orChosen(source, charset.equals("-") ? Numbering.UNICODE : Numbering.UNKNOWN);
    }

    Cell cell(Fitting fitting) {
        return new Cell(
                fitting.cellWidth(bounds.width()), number(ASCENT, bounds.top()), number(DESCENT, -bounds.bottom()));
    }

    /** Adds the header's name, properties, comments, baseline and default glyph. */
    BitmapFont annotate(BitmapFont font, Fitting fitting) {
        Map<String, String> free = new LinkedHashMap<>(properties);
        free.keySet().removeAll(MODELLED);
        int defaultCode = number(DEFAULT, BoxedGlyph.NO_CODE);
        int defaultSlot = defaultCode < 0
                ? BitmapFont.NO_SLOT
                : IntStream.range(0, font.size())
                        .filter(slot ->
                                !Absent.is(font.glyph(slot)) && fitting.codeOf(slot, font.glyph(slot)) == defaultCode)
                        .findFirst()
                        .orElse(BitmapFont.NO_SLOT);
        return font.withName(properties.getOrDefault(FAMILY, fontName.startsWith("-") ? "" : fontName))
                .withProperties(free)
                .withComments(comments)
                .withBaseline(Math.max(0, Math.min(font.height(), fitting.cell().ascent())))
                .withDefaultSlot(defaultSlot);
    }

    static Bounds box(LineScanner in) throws FormatException {
        Place place = in.place();
        int width = in.integer("the box's width");
        int height = in.integer("the box's height");
        int x = in.integer("the box's x offset");
        int y = in.integer("the box's y offset");
        if (!Raster.isPossible(width, height, x, y, 0)) {
            throw in.error(place, "a box of " + width + "x" + height + " at " + x + "," + y + " is impossible");
        }
        return new Bounds(x, y, x + width, y + height);
    }

    static int advance(LineScanner in) throws FormatException {
        Place place = in.place();
        int advance = in.integer("the advance");
        if (!Raster.isPossible(0, 0, 0, 0, advance)) {
            throw in.error(place, "an advance of " + advance + " is impossible");
        }
        return advance;
    }

    private void state(String keyword, LineScanner in, Report report) throws FormatException {
        switch (keyword) {
            case COMMENT -> comments.add(in.rest());
            case "FONT" -> fontName = in.rest();
            case "FONTBOUNDINGBOX" -> bounds = box(in);
            case "DWIDTH" -> advance = advance(in);
            case CHARS -> declaredGlyphs = in.integer("the number of glyphs");
            case "SIZE" -> {
                // Point sizes with a fraction occur, and only scalable widths depend on them.
                pointDots = (long) Numbers.parse(in.word(), 10).orElse(0)
                        * Numbers.parse(in.word(), 10).orElse(0);
                in.word();
                if (!in.atEnd() && in.integer("the bits per pixel") > 1) {
                    throw in.error("this font has grey levels, and console fonts have only ink and paper");
                }
            }
            case "BITMAP", "ENDCHAR" -> report.warn(in.place(), keyword + " stands outside a glyph");
            default -> {
                // Other lines state nothing that the model needs, and are kept as they are.
            }
        }
    }

    private int number(String property, int otherwise) {
        return Numbers.parse(properties.getOrDefault(property, ""), 10).orElse(otherwise);
    }

    private static String unquoted(String value) {
        int close = value.lastIndexOf('"');
        return value.startsWith("\"") && close > 0 ? value.substring(1, close).replace("\"\"", "\"") : value;
    }
}
