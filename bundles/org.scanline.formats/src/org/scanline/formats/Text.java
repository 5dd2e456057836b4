package org.scanline.formats;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A text file, decoded in the one place that knows how people save them. {@code style().encode(content())} gives the
 * same bytes back.
 *
 * @param content without a byte-order mark, but with the line ends that the file had
 */
public record Text(String content, TextStyle style) {
    private static final int SNIFFED_BYTES = 256;

    /**
     * One line of a text.
     *
     * @param number counted from 1
     * @param offset of the line's start in the content
     * @param end LF, CR LF, CR, or nothing after an unfinished last line
     */
    public record Line(int number, int offset, String text, String end) {
        /** The place of the character at this index of the line's text. */
        public Place place(int index) {
            return Place.line(number, index + 1);
        }
    }

    /** Takes UTF-16 with or without a mark, then UTF-8; anything else is read as Latin-1, which keeps every byte. */
    public static Text decode(byte[] bytes) {
        for (Charset charset : likelyCharsets(bytes)) {
            String decoded = new String(bytes, charset);
            if (decoded.indexOf('\uFFFD') < 0 || Arrays.equals(decoded.getBytes(charset), bytes)) {
                boolean marked = decoded.startsWith("\uFEFF");
                return of(marked ? decoded.substring(1) : decoded, charset, marked);
            }
        }
        return of(new String(bytes, StandardCharsets.ISO_8859_1), StandardCharsets.ISO_8859_1, false);
    }

    public List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        int start = 0;
        while (start < content.length()) {
            int stop = endOfLine(content, start);
            String end = lineEndAt(content, stop);
            lines.add(new Line(lines.size() + 1, start, content.substring(start, stop), end));
            start = stop + end.length();
        }
        return lines;
    }

    /** The line and column of an index into the content. */
    public Place placeOf(int index) {
        int line = 1;
        int start = 0;
        for (int stop = endOfLine(content, 0);
                stop < index && stop < content.length();
                stop = endOfLine(content, start)) {
            start = stop + lineEndAt(content, stop).length();
            line++;
        }
        return Place.line(line, Math.max(0, index - start) + 1);
    }

    private static Text of(String content, Charset charset, boolean marked) {
        String firstEnd = lineEndAt(content, endOfLine(content, 0));
        return new Text(content, new TextStyle(charset, marked, firstEnd.isEmpty() ? "\n" : firstEnd));
    }

    private static int endOfLine(String content, int start) {
        int at = start;
        while (at < content.length() && content.charAt(at) != '\n' && content.charAt(at) != '\r') {
            at++;
        }
        return at;
    }

    private static String lineEndAt(String content, int at) {
        if (at == content.length()) {
            return "";
        }
        if (content.charAt(at) == '\n') {
            return "\n";
        }
        return content.startsWith("\r\n", at) ? "\r\n" : "\r";
    }

    private static List<Charset> likelyCharsets(byte[] bytes) {
        if (looksLikeUtf16(bytes, 0)) {
            return List.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_8);
        }
        if (looksLikeUtf16(bytes, 1)) {
            return List.of(StandardCharsets.UTF_16BE, StandardCharsets.UTF_8);
        }
        return List.of(StandardCharsets.UTF_8);
    }

    /** Without a mark, UTF-16 shows itself by ASCII: a zero high byte beside a low byte that is not zero. */
    private static boolean looksLikeUtf16(byte[] bytes, int low) {
        int high = 1 - low;
        if (bytes.length < 2 || bytes.length % 2 != 0) {
            return false;
        }
        if (bytes[low] == (byte) 0xFF && bytes[high] == (byte) 0xFE) {
            return true;
        }
        int units = Math.min(bytes.length, SNIFFED_BYTES) / 2;
        int ascii = 0;
        for (int unit = 0; unit < units; unit++) {
            if (bytes[2 * unit + high] == 0 && bytes[2 * unit + low] > 0) {
                ascii++;
            }
        }
        return 2 * ascii > units;
    }
}
