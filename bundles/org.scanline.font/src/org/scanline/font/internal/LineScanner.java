package org.scanline.font.internal;

import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Place;
import org.scanline.formats.Source;

/** Steps through the lines and words of a text without making objects of them: a large font has a million lines. */
public final class LineScanner {
    private final Source source;
    private final String content;
    private final String usualEnd;
    private int number;
    private int start;
    private int end;
    private int next;
    private int at;

    public LineScanner(Source source) {
        this.source = source;
        this.content = source.text().content();
        this.usualEnd = source.text().style().lineEnd();
    }

    /** Moves to the next line and past its indentation; false at the end of the text. */
    public boolean advance() {
        start = next;
        int length = content.length();
        int stop = start;
        for (; stop < length; stop++) {
            char c = content.charAt(stop);
            if (c == '\n' || c == '\r') {
                break;
            }
        }
        end = stop;
        at = start;
        if (start == length) {
            return false;
        }
        boolean pair = stop + 1 < length && content.charAt(stop) == '\r' && content.charAt(stop + 1) == '\n';
        next = Math.min(length, stop + (pair ? 2 : 1));
        number++;
        skipBlanks();
        return true;
    }

    public String content() {
        return content;
    }

    public int number() {
        return number;
    }

    /** The index at which this line starts. */
    public int start() {
        return start;
    }

    /** The index of this line's line end. */
    public int end() {
        return end;
    }

    /** The index at which the next line starts. */
    public int next() {
        return next;
    }

    /** The index of the first character that was not taken yet. */
    public int position() {
        return at;
    }

    public boolean atEnd() {
        return at == end;
    }

    /** Whether the line ends as the text's first line does. */
    public boolean hasUsualEnd() {
        return next - end == usualEnd.length() && content.charAt(end) == usualEnd.charAt(0);
    }

    /** The line with its line end. */
    public String whole() {
        return content.substring(start, next);
    }

    public boolean take(char wanted) {
        boolean found = at < end && content.charAt(at) == wanted;
        at += found ? 1 : 0;
        return found;
    }

    /** Takes this word, in any case, and the blanks after it. */
    public boolean take(String word) {
        int after = at + word.length();
        if (after > end
                || (content.charAt(at) ^ word.charAt(0) | ' ') != ' '
                || after < end && content.charAt(after) > ' '
                || !content.startsWith(word, at) && !content.regionMatches(true, at, word, 0, word.length())) {
            return false;
        }
        at = after;
        skipBlanks();
        return true;
    }

    public String word() {
        int from = at;
        while (at < end && content.charAt(at) > ' ') {
            at++;
        }
        String word = content.substring(from, at);
        skipBlanks();
        return word;
    }

    /** What is left of the line, without blanks around it. */
    public String rest() {
        return content.substring(at, end).trim();
    }

    /** Takes a decimal number and the blanks after it. */
    public int integer(String what) throws FormatException {
        int from = at;
        boolean negative = !take('+') && take('-');
        int first = at;
        long value = 0;
        for (; at < end && content.charAt(at) >= '0' && content.charAt(at) <= '9' && value <= Integer.MAX_VALUE; at++) {
            value = value * 10 + content.charAt(at) - '0';
        }
        if (at == first || value > Integer.MAX_VALUE || at < end && content.charAt(at) > ' ') {
            at = from;
            throw error(what + (atEnd() ? " is missing" : " must be a whole number of at most 31 bits"));
        }
        skipBlanks();
        return (int) (negative ? -value : value);
    }

    /** Takes hexadecimal digits and says how many there were. */
    public int skipHexDigits() {
        int from = at;
        while (at < end && Hex.value(content.charAt(at)) >= 0) {
            at++;
        }
        return at - from;
    }

    public void skipBlanks() {
        while (at < end && content.charAt(at) <= ' ') {
            at++;
        }
    }

    public Place place() {
        return Place.line(Math.max(1, number), at - start + 1);
    }

    public FormatException error(String message) {
        return error(place(), message);
    }

    public FormatException error(Place place, String message) {
        return source.error(place, message);
    }

    /** Bounds the lines that a reader keeps as objects, which take far more room than their text. */
    public void checkKept(int lines) throws FormatException {
        if (lines > Limits.GLYPHS) {
            throw error("there are more than " + Limits.GLYPHS + " lines here without the rows of a glyph");
        }
    }
}
