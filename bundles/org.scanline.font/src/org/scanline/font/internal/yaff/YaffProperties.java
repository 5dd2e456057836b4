package org.scanline.font.internal.yaff;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.scanline.font.BitmapFont;
import org.scanline.font.internal.Hex;
import org.scanline.font.internal.KeptLines;

/** The spelling of keys and values, and the header lines that describe a font. */
final class YaffProperties {
    static final String INDENT = "    ";
    static final String COMMENT = "#";
    static final String ENCODING = "encoding";
    static final String DEFAULT = "default-char";
    static final String ASCENT = "ascent";
    static final String DESCENT = "descent";

    /** The properties that follow from the cell. */
    static final Set<String> METRICS = Set.of(
            ASCENT,
            DESCENT,
            Bearings.LEFT,
            Bearings.RIGHT,
            Bearings.SHIFT_UP,
            "spacing",
            "cell-size",
            "raster-size",
            "bounding-box");

    private static final Set<String> OTHER_MODELLED = Set.of("yaff", "name", ENCODING, DEFAULT);
    private static final Set<String> SHARED_WITH_BDF = Set.of("COPYRIGHT", "NOTICE", "FOUNDRY");

    private YaffProperties() {}

    static boolean isModelled(String key) {
        return METRICS.contains(key) || OTHER_MODELLED.contains(key);
    }

    /** Private keys belong to others, who may care about their spelling. */
    static String normalKey(String key) {
        return key.contains(".") || key.startsWith("_")
                ? key
                : key.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static String unquoted(String value) {
        boolean quoted = value.length() > 1 && value.startsWith("\"") && value.endsWith("\"");
        return quoted ? value.substring(1, value.length() - 1) : value;
    }

    static Map<String, String> comments(BitmapFont font, String lineEnd) {
        return font.comments().isEmpty()
                ? Map.of()
                : Map.of(COMMENT, KeptLines.prefixed("# ", font.comments(), lineEnd));
    }

    static Map<String, String> metrics(BitmapFont font, Bearings bearings, String lineEnd) {
        Map<String, String> lines = new LinkedHashMap<>();
        boolean wide = font.glyphs().stream().anyMatch(glyph -> glyph.bitmap().width() > font.width());
        put(lines, "spacing", wide ? "multi-cell" : "character-cell", lineEnd);
        put(lines, "cell-size", font.width() + "x" + font.height(), lineEnd);
        if (font.hasBaseline()) {
            put(lines, ASCENT, Integer.toString(font.baseline()), lineEnd);
            put(lines, DESCENT, Integer.toString(font.height() - font.baseline()), lineEnd);
        }
        lines.putAll(bearings.statements("", lineEnd));
        return lines;
    }

    static Map<String, String> notes(BitmapFont font, String lineEnd) {
        Map<String, String> lines = new LinkedHashMap<>();
        if (!font.name().isEmpty()) {
            put(lines, "name", font.name(), lineEnd);
        }
        font.codePage().ifPresent(page -> put(lines, ENCODING, page.name(), lineEnd));
        if (font.defaultSlot() != BitmapFont.NO_SLOT) {
            List<Integer> characters = font.glyph(font.defaultSlot()).codePoints();
            String label = characters.isEmpty()
                    ? "0x" + Integer.toHexString(font.defaultSlot())
                    : Hex.codePoint(characters.get(0)).toLowerCase(Locale.ROOT);
            put(lines, DEFAULT, label, lineEnd);
        }
        font.properties().forEach((key, value) -> put(lines, keyFor(key), value, lineEnd));
        return lines;
    }

    /** BDF's properties have other units than those of the same name here, so they get private keys. */
    private static String keyFor(String property) {
        String plain = property.replaceAll("[^A-Za-z0-9._-]", "_");
        if (plain.matches("[A-Z0-9_]+") && !SHARED_WITH_BDF.contains(plain)) {
            return "bdf." + plain;
        }
        String key = normalKey(plain);
        return isModelled(key) || Labels.isUnmistakable(key) ? "_" + key : key;
    }

    private static void put(Map<String, String> lines, String key, String value, String lineEnd) {
        List<String> parts = Arrays.stream(value.split("\\R", -1))
                .map(YaffProperties::quoted)
                .toList();
        String spelt =
                parts.size() == 1 ? " " + parts.get(0) + lineEnd : lineEnd + KeptLines.prefixed(INDENT, parts, lineEnd);
        lines.put(key, key + ":" + spelt);
    }

    private static String quoted(String line) {
        boolean plain = !line.isEmpty() && line.equals(line.strip()) && ".@\"-".indexOf(line.charAt(0)) < 0;
        return plain ? line : '"' + line + '"';
    }
}
