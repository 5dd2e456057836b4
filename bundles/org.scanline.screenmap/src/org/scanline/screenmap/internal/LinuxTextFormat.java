package org.scanline.screenmap.internal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.formats.Text;
import org.scanline.formats.TextStyle;
import org.scanline.screenmap.ScreenMap;

/** The text that {@code setfont -m} and {@code mapscrn} load: a byte and its slot or character on each line. */
public final class LinuxTextFormat implements MapFormat {
    private static final int HEAD_BYTES = 1 << 16;
    private static final Pattern COMMENT = Pattern.compile("(?<!')#");

    /** A font's Unicode table can look just the same, line for line. */
    private static final Set<String> FONT_TABLE_SUFFIXES = Set.of("sfm", "uni");

    static void loseComments(ScreenMap map, Report report) {
        if (map.text().isPresent()
                && COMMENT.matcher(map.text().get().content()).find()) {
            report.lose("the comments");
        }
    }

    @Override
    public String id() {
        return "acm";
    }

    @Override
    public String title() {
        return "Linux screen map";
    }

    @Override
    public List<String> suffixes() {
        return List.of("acm", "trans");
    }

    @Override
    public Match recognises(Source source) {
        boolean fontTable = FONT_TABLE_SUFFIXES.contains(FileNames.suffix(source.name()));
        return !fontTable && MapLines.looksLikeMap(source.head(HEAD_BYTES)) ? Match.LIKELY : Match.NO;
    }

    @Override
    public ScreenMap read(Source source, Report report) throws FormatException {
        Text text = source.text();
        List<MapLines.Line> lines = MapLines.read(text, report);
        if (isTableSize(source.size())) {
            report.warn(
                    Place.NOWHERE, "Linux takes a file of " + source.size() + " bytes for a binary map; add a line");
        }
        return mapOf(text, lines).withText(text);
    }

    @Override
    public byte[] write(ScreenMap map, Options options, Report report) throws FormatException {
        if (map.text().isPresent()) {
            Text old = map.text().get();
            Text updated = new Text(update(old, map, report), old.style());
            // Whether targets are characters depends on the whole file, so an edit can change the meaning of the rest.
            if (mapOf(updated, MapLines.read(updated, report)).equals(map)) {
                return encode(updated);
            }
            loseComments(map, report);
        }
        StringBuilder content = new StringBuilder();
        for (int code = 0; code < ScreenMap.SIZE; code++) {
            content.append(line(map, code)).append('\n');
        }
        return encode(new Text(content.toString(), TextStyle.PLAIN));
    }

    private static ScreenMap mapOf(Text text, List<MapLines.Line> lines) {
        Map<Integer, Integer> targets = new HashMap<>();
        lines.forEach(line -> targets.put(line.code(), line.target()));
        boolean unicode = text.content().contains("U+")
                || lines.stream()
                        .anyMatch(line -> line.target() >= ScreenMap.SIZE
                                || text.content().startsWith("u+", line.start()));
        return unicode
                ? ScreenMap.ofCodePoints(code -> targets.getOrDefault(code, ScreenMap.DIRECT + code))
                : ScreenMap.ofGlyphs(code -> targets.getOrDefault(code, code));
    }

    private static String update(Text old, ScreenMap map, Report report) throws FormatException {
        List<MapLines.Line> lines = MapLines.read(old, report);
        ScreenMap before = mapOf(old, lines);
        StringBuilder content = new StringBuilder(old.content());
        BitSet listed = new BitSet();
        for (int index = lines.size() - 1; index >= 0; index--) {
            MapLines.Line line = lines.get(index);
            if (!listed.get(line.code()) && line.target() != map.target(line.code())) {
                content.replace(line.start(), line.end(), target(map, line.code()));
            }
            listed.set(line.code());
        }
        for (int code = 0; code < ScreenMap.SIZE; code++) {
            if (!listed.get(code) && before.target(code) != map.target(code)) {
                if (!content.toString().endsWith(old.style().lineEnd())) {
                    content.append(old.style().lineEnd());
                }
                content.append(line(map, code)).append(old.style().lineEnd());
            }
        }
        return content.toString();
    }

    private static byte[] encode(Text text) {
        byte[] bytes = text.style().encode(text.content());
        return isTableSize(bytes.length)
                ? text.style().encode(text.content() + text.style().lineEnd())
                : bytes;
    }

    private static boolean isTableSize(int size) {
        return size == ScreenMap.SIZE || size == ScreenMap.SIZE * Character.BYTES;
    }

    private static String line(ScreenMap map, int code) {
        return "0x%02X\t%s".formatted(code, target(map, code));
    }

    private static String target(ScreenMap map, int code) {
        return (map.isUnicode() ? "U+%04X" : "0x%02X").formatted(map.target(code));
    }
}
