package org.scanline.font.internal.x11;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.scanline.font.BitmapFont;
import org.scanline.font.internal.KeptLines;
import org.scanline.font.internal.boxed.Bounds;
import org.scanline.font.internal.boxed.BoxedGlyph;
import org.scanline.formats.Report;

/** The header lines that describe a font, by their keys. */
final class BdfStatements {
    /** How yaff files carry the properties of BDF. */
    private static final String PRIVATE_PREFIX = "bdf.";

    private static final Pattern INTEGER = Pattern.compile("0|-?[1-9]\\d{0,8}");

    private final BitmapFont font;
    private final BdfEntries glyphs;
    private final Set<String> fileKeys;
    private final String lineEnd;

    /** {@code fileKeys} are the properties that came from a BDF file, and so keep their spelling. */
    BdfStatements(BitmapFont font, BdfEntries glyphs, Set<String> fileKeys, String lineEnd) {
        this.fileKeys = fileKeys;
        this.font = font;
        this.glyphs = glyphs;
        this.lineEnd = lineEnd;
    }

    static String box(Bounds box) {
        return box.width() + " " + box.height() + " " + box.left() + " " + box.bottom();
    }

    /** The lines before the properties; the bounding box is at least {@code declared}. */
    Map<String, String> top(Bounds declared) {
        Map<String, String> lines = new LinkedHashMap<>();
        if (!font.comments().isEmpty()) {
            lines.put(BdfHeader.COMMENT, KeptLines.prefixed("COMMENT ", font.comments(), lineEnd));
        }
        lines.put("FONT", "FONT " + xlfd() + lineEnd);
        lines.put("SIZE", "SIZE " + font.height() + " 72 72" + lineEnd);
        lines.put("FONTBOUNDINGBOX", "FONTBOUNDINGBOX " + box(declared.union(glyphs.bounds())) + lineEnd);
        return lines;
    }

    /** The properties; those that follow from the cell give way to the font's own while {@code sameCell}. */
    Map<String, String> properties(boolean sameCell, Report report) {
        Map<String, String> lines = new LinkedHashMap<>();
        if (!font.name().isEmpty()) {
            put(lines, BdfHeader.FAMILY, BdfHeader.quoted(font.name()));
        }
        put(lines, "PIXEL_SIZE", font.height());
        put(lines, "POINT_SIZE", font.height() * 10);
        put(lines, "RESOLUTION_X", BdfHeader.POINTS_PER_INCH);
        put(lines, "RESOLUTION_Y", BdfHeader.POINTS_PER_INCH);
        put(lines, "SPACING", "\"C\"");
        put(lines, "AVERAGE_WIDTH", font.width() * 10);
        Set<String> fromCell = Set.copyOf(lines.keySet());
        font.properties().forEach((key, value) -> {
            String name = propertyName(key);
            if (BdfHeader.MODELLED.contains(name) || !sameCell && fromCell.contains(BdfHeader.PROPERTY + name)) {
                if (!lines.containsValue(name + " " + spelt(value) + lineEnd) && !fileKeys.contains(key)) {
                    report.lose("the value of the property " + key);
                }
            } else {
                put(lines, name, spelt(value));
            }
        });
        put(lines, BdfHeader.REGISTRY, BdfHeader.quoted(registry()));
        put(lines, BdfHeader.ENCODING, BdfHeader.quoted(encoding()));
        put(lines, BdfHeader.ASCENT, font.baseline());
        put(lines, BdfHeader.DESCENT, font.height() - font.baseline());
        if (glyphs.defaultCode() != BoxedGlyph.NO_CODE) {
            put(lines, BdfHeader.DEFAULT, glyphs.defaultCode());
        }
        return lines;
    }

    Map<String, String> count() {
        return Map.of(BdfHeader.CHARS, "CHARS " + glyphs.entries().size() + lineEnd);
    }

    private void put(Map<String, String> lines, String name, Object value) {
        lines.put(BdfHeader.PROPERTY + name, name + " " + value + lineEnd);
    }

    private static String spelt(String value) {
        return INTEGER.matcher(value).matches() ? value : BdfHeader.quoted(value);
    }

    private String propertyName(String key) {
        if (fileKeys.contains(key)) {
            return key;
        }
        String bare = key.startsWith(PRIVATE_PREFIX) ? key.substring(PRIVATE_PREFIX.length()) : key;
        String name = bare.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "_");
        boolean keyword = name.matches("|COMMENT.*|CHARS|STARTCHAR.*|ENDFONT|ENDPROPERTIES.*");
        return keyword ? "_" + name : name;
    }

    private String xlfd() {
        return String.join(
                "-",
                "",
                field(font.properties().getOrDefault("FOUNDRY", ""), "misc"),
                field(font.name(), "console"),
                field(font.properties().getOrDefault("WEIGHT_NAME", ""), "medium"),
                field(font.properties().getOrDefault("SLANT", ""), "r"),
                "normal",
                "",
                Integer.toString(font.height()),
                Integer.toString(font.height() * 10),
                "72-72-C",
                Integer.toString(font.width() * 10),
                registry(),
                encoding());
    }

    private static String field(String text, String otherwise) {
        String plain = text.replaceAll("[^A-Za-z0-9 ._]+", " ").strip();
        return plain.isEmpty() ? otherwise : plain;
    }

    private String registry() {
        return glyphs.unicode() ? "ISO10646" : "misc";
    }

    private String encoding() {
        return glyphs.unicode() ? "1" : "fontspecific";
    }
}
