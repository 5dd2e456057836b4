package org.scanline.formats.internal;

import java.util.Optional;
import org.scanline.formats.FormatException;
import org.scanline.formats.Text;
import org.scanline.formats.TextStyle;

/**
 * Uuencoding, as the BSDs keep fonts and screen maps.
 *
 * @param before the text up to the first line of data, the {@code begin} line included
 * @param after the text from the line that ends the data
 * @param zero the character that stands for six zero bits: a backquote, or a space in old files
 * @param padding what fills the last group of three bytes; some encoders leave stale data there
 */
public record Uuencoding(TextStyle style, String before, String after, int lineBytes, char zero, int padding)
        implements Wrapper {
    static final int USUAL_LINE_BYTES = 45;

    public static Uuencoding standard(String name) {
        String oneLine = name.replaceAll("\\p{Cntrl}", "_");
        return new Uuencoding(TextStyle.PLAIN, "begin 644 " + oneLine + "\n", "`\nend\n", USUAL_LINE_BYTES, '`', 0);
    }

    public static Optional<Unwrapped> unwrap(String file, byte[] bytes) throws FormatException {
        return Uudecoder.isCalledFor(bytes) ? new Uudecoder(file, Text.decode(bytes)).decode() : Optional.empty();
    }

    @Override
    public String label() {
        return "uuencoded";
    }

    @Override
    public byte[] wrap(byte[] content) {
        StringBuilder text = new StringBuilder(before);
        for (int start = 0; start < content.length; start += lineBytes) {
            int end = Math.min(start + lineBytes, content.length);
            text.append(character(end - start));
            for (int at = start; at < end; at += 3) {
                int group = end == content.length && end - at < 3 ? padding & (0xFFFFFF >> 8 * (end - at)) : 0;
                for (int i = 0; i < 3 && at + i < end; i++) {
                    group |= (content[at + i] & 0xFF) << 16 - 8 * i;
                }
                for (int shift = 18; shift >= 0; shift -= 6) {
                    text.append(character(group >> shift & 63));
                }
            }
            text.append(style.lineEnd());
        }
        return style.encode(text.append(after).toString());
    }

    private char character(int sixBits) {
        return sixBits == 0 ? zero : (char) (' ' + sixBits);
    }
}
