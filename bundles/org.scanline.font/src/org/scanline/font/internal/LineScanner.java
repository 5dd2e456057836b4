package org.scanline.font.internal;

import java.nio.charset.StandardCharsets;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Place;
import org.scanline.formats.Source;

/** Steps through the lines and words of a text without making objects of them: a large font has a million lines. */
public final class LineScanner {
    private static final boolean[] IS_HEX_DIGIT = hexDigits();

    private final Source source;
    private final String content;
    private final byte[] symbols;
    private final int usualEndLength;
    private final char usualEnd;
    private int number;
    private int start;
    private int end;
    private int next;
    private int at;

    public LineScanner(Source source) {
        this.source = source;
        this.content = source.text().content();
        this.symbols = symbolsOf(content);
        this.usualEndLength = source.text().style().lineEnd().length();
        this.usualEnd = source.text().style().lineEnd().charAt(0);
    }

    /** One byte for each {@code char}, as an array is read much faster than a string. Beyond Latin-1 it is a '?'. */
    private static byte[] symbolsOf(String text) {
        byte[] symbols = text.getBytes(StandardCharsets.ISO_8859_1);
        if (symbols.length < text.length()) {
            // The encoder made one byte of each pair of surrogates.
            symbols = new byte[text.length()];
            for (int i = 0; i < symbols.length; i++) {
                symbols[i] = (byte) (text.charAt(i) > 0xFF ? '?' : text.charAt(i));
            }
        }
        return symbols;
    }

    byte[] symbols() {
        return symbols;
    }

    /** Moves to the next line and past its indentation; false at the end of the text. */
    public boolean advance() {
        start = next;
        byte[] text = symbols;
        int length = text.length;
        int stop = start;
        while (stop < length && (text[stop] > '\r' || text[stop] != '\n' && text[stop] != '\r')) {
            stop++;
        }
        end = stop;
        at = start;
        if (start == length) {
            return false;
        }
        boolean pair = stop + 1 < length && text[stop] == '\r' && text[stop + 1] == '\n';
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
        return next - end == usualEndLength && symbols[end] == usualEnd;
    }

    /** The line with its line end. */
    public String whole() {
        return content.substring(start, next);
    }

    public boolean take(char wanted) {
        boolean found = at < end && symbolAt(at) == wanted;
        at += found ? 1 : 0;
        return found;
    }

    /** Takes this word, in any case, and the blanks after it. */
    public boolean take(String word) {
        int after = at + word.length();
        if (after > end || after < end && symbolAt(after) > ' ') {
            return false;
        }
        for (int i = 0; i < word.length(); i++) {
            int symbol = symbols[at + i];
            char wanted = word.charAt(i);
            if (symbol != wanted && Character.toUpperCase((char) symbol) != Character.toUpperCase(wanted)) {
                return false;
            }
        }
        at = after;
        skipBlanks();
        return true;
    }

    public String word() {
        int from = at;
        while (at < end && symbolAt(at) > ' ') {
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
        for (; at < end && symbolAt(at) >= '0' && symbolAt(at) <= '9' && value <= Integer.MAX_VALUE; at++) {
            value = value * 10 + symbolAt(at) - '0';
        }
        if (at == first || value > Integer.MAX_VALUE || at < end && symbolAt(at) > ' ') {
            at = from;
            throw error(what + (atEnd() ? " is missing" : " must be a whole number of at most 31 bits"));
        }
        skipBlanks();
        return (int) (negative ? -value : value);
    }

    /** Takes hexadecimal digits and says how many there were. */
    public int skipHexDigits() {
        int from = at;
        int stop = from;
        while (stop < end && IS_HEX_DIGIT[symbols[stop] & 0xFF]) {
            stop++;
        }
        at = stop;
        return at - from;
    }

    public void skipBlanks() {
        while (at < end && symbolAt(at) <= ' ') {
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

    private int symbolAt(int index) {
        return symbols[index] & 0xFF;
    }

    private static boolean[] hexDigits() {
        boolean[] table = new boolean[1 << Byte.SIZE];
        for (char digit : (Hex.UPPER + Hex.LOWER).toCharArray()) {
            table[digit] = true;
        }
        return table;
    }
}
