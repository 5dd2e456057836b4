package org.scanline.screenmap.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanline.formats.FormatException;
import org.scanline.formats.Report;
import org.scanline.formats.Text;
import org.scanline.screenmap.ScreenMap;

/** Reads the lines of a Linux text screen map, and remembers where each target stands. */
final class MapLines {
    /**
     * A byte and its target.
     *
     * @param start of the target in the text
     */
    record Line(int code, int target, int start, int end) {}

    /** A quoted character may be a blank, a quote, a hash or even a line end. */
    private static final String VALUE = "'(?s:.)'(?=[\\s#]|\\z)|[^\\s#]++";

    private static final Pattern LINE =
            Pattern.compile("[ \\t\\f]*+(?:(" + VALUE + ")[ \\t]*+(" + VALUE + ")?)?[^\\r\\n]*+(?:\\r\\n?|\\n|\\z)");
    private static final Pattern CODE_POINT = Pattern.compile("[Uu]\\+(\\p{XDigit}{1,6})");
    private static final Pattern NUMBER = Pattern.compile("0[xX]\\p{XDigit}{1,6}|0[0-7]{0,7}|[1-9][0-9]{0,6}");
    private static final int SAMPLED_LINES = 8;

    private MapLines() {}

    /** Whether the first lines with anything but a comment are pairs of values. */
    static boolean looksLikeMap(String head) {
        Matcher line = LINE.matcher(head);
        int pairs = 0;
        while (pairs < SAMPLED_LINES && line.find()) {
            if (line.group(1) != null) {
                if (value(line.group(1)) < 0 || line.group(2) == null || value(line.group(2)) < 0) {
                    return pairs > 1 && value(line.group(1)) >= 0;
                }
                pairs++;
            }
        }
        return pairs > 0;
    }

    static List<Line> read(Text text, Report report) throws FormatException {
        List<Line> lines = new ArrayList<>();
        Matcher line = LINE.matcher(text.content());
        while (line.find()) {
            if (line.group(1) == null) {
                continue;
            }
            int code = checked(text, line, 1, ScreenMap.SIZE - 1, report);
            // Code pages list their undefined bytes without a target.
            if (line.group(2) != null) {
                int target = checked(text, line, 2, ScreenMap.MAX_CODE_POINT, report);
                lines.add(new Line(code, target, line.start(2), line.end(2)));
            }
        }
        return lines;
    }

    private static int checked(Text text, Matcher line, int group, int max, Report report) throws FormatException {
        int value = value(line.group(group));
        if (value < 0 || value > max) {
            String cause = value < 0
                    ? " is not a value; write a number, U+XXXX or one character in quotes"
                    : " is too large; the limit is 0x%X".formatted(max);
            throw new FormatException(report.file(), text.placeOf(line.start(group)), line.group(group) + cause);
        }
        return value;
    }

    private static int value(String word) {
        Matcher codePoint = CODE_POINT.matcher(word);
        if (codePoint.matches()) {
            return Integer.parseInt(codePoint.group(1), 16);
        }
        if (NUMBER.matcher(word).matches()) {
            return Integer.decode(word);
        }
        if (word.length() < 3 || !word.startsWith("'") || !word.endsWith("'")) {
            return ScreenMap.NONE;
        }
        String quoted = word.substring(1, word.length() - 1);
        if (quoted.length() > 1 && StandardCharsets.ISO_8859_1.newEncoder().canEncode(quoted)) {
            // One stray 8-bit byte elsewhere makes the whole file read as Latin-1.
            quoted = Text.decode(quoted.getBytes(StandardCharsets.ISO_8859_1)).content();
        }
        return quoted.codePointCount(0, quoted.length()) == 1 ? quoted.codePointAt(0) : ScreenMap.NONE;
    }
}
