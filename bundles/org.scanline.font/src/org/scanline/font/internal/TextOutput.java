package org.scanline.font.internal;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.scanline.font.Bitmap;
import org.scanline.formats.TextStyle;

/**
 * The text of a file being written. It is gathered as UTF-8, which most files are, because a large font's megabytes
 * would otherwise be copied three times on their way from a {@link StringBuilder}.
 */
public final class TextOutput {
    private static final int MOST_DECIMAL_DIGITS = 10;

    private final TextStyle style;
    private final byte[] lineEnd;
    private final byte[] hexDigits;
    private byte[] bytes;
    private int length;

    /** @param digits {@link Hex#UPPER} or {@link Hex#LOWER} */
    public TextOutput(TextStyle style, String digits, int expectedBytes) {
        this.style = style;
        this.lineEnd = utf8(style.lineEnd());
        this.hexDigits = utf8(digits);
        this.bytes = new byte[expectedBytes];
    }

    /** Encodes ahead of time what is appended for every glyph. */
    public static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    public TextOutput append(String text) {
        return append(utf8(text));
    }

    public TextOutput append(byte[] encoded) {
        reserve(encoded.length);
        System.arraycopy(encoded, 0, bytes, length, encoded.length);
        length += encoded.length;
        return this;
    }

    public TextOutput ascii(char character) {
        reserve(1);
        bytes[length++] = (byte) character;
        return this;
    }

    public TextOutput decimal(int value) {
        if (value < 0) {
            return append(Integer.toString(value));
        }
        reserve(MOST_DECIMAL_DIGITS);
        for (int rest = value / 10; rest > 0; rest /= 10) {
            length++;
        }
        int at = length++;
        int rest = value;
        do {
            bytes[at--] = (byte) ('0' + rest % 10);
            rest /= 10;
        } while (rest > 0);
        return this;
    }

    /** A code in at least {@link Hex#CODE_DIGITS} hexadecimal digits. */
    public TextOutput code(int value) {
        int count = Math.max(Hex.CODE_DIGITS, Hex.digitsOf(value));
        reserve(count);
        for (int digit = count - 1; digit >= 0; digit--) {
            bytes[length++] = hexDigits[value >>> 4 * digit & 0xF];
        }
        return this;
    }

    /** A bitmap's rows in hexadecimal, each on a line of its own or all in one run. */
    public TextOutput rows(Bitmap bitmap, boolean onLines) {
        byte[] pixels = bitmap.toBytes();
        int stride = bitmap.stride();
        int endLength = onLines ? lineEnd.length : 0;
        reserve(2 * pixels.length + endLength * bitmap.height());
        byte[] out = bytes;
        int at = length;
        int from = 0;
        for (int rows = bitmap.height(); rows > 0; rows--) {
            for (int stop = from + stride; from < stop; from++) {
                out[at++] = hexDigits[pixels[from] >> 4 & 0xF];
                out[at++] = hexDigits[pixels[from] & 0xF];
            }
            for (int i = 0; i < endLength; i++) {
                out[at++] = lineEnd[i];
            }
        }
        length = at;
        return this;
    }

    public TextOutput endLine() {
        return lineEnd.length == 1 ? ascii((char) lineEnd[0]) : append(lineEnd);
    }

    /** Ends the last line if the file had not, so that another can follow. */
    public TextOutput finishLine() {
        return length == 0 || bytes[length - 1] == '\n' || bytes[length - 1] == '\r' ? this : endLine();
    }

    /** The number of bytes so far. */
    public int length() {
        return length;
    }

    /** The text in the encoding of its style. */
    public byte[] encoded() {
        boolean ready = style.charset().equals(StandardCharsets.UTF_8) && !style.byteOrderMark();
        return ready ? Arrays.copyOf(bytes, length) : style.encode(toString());
    }

    @Override
    public String toString() {
        return new String(bytes, 0, length, StandardCharsets.UTF_8);
    }

    /** Makes room for this many more bytes. */
    public void reserve(int more) {
        if (more > bytes.length - length) {
            grow(more);
        }
    }

    private void grow(int more) {
        bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(length, more), length + length / 2));
    }
}
