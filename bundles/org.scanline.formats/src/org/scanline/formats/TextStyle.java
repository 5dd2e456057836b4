package org.scanline.formats;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** How a text file was saved: encoding, byte-order mark, and the line end to give new lines. */
public record TextStyle(Charset charset, boolean byteOrderMark, String lineEnd) {
    public static final TextStyle PLAIN = new TextStyle(StandardCharsets.UTF_8, false, "\n");

    /** Encodes the text as it is, line ends included. Text that outgrew an 8-bit encoding becomes UTF-8. */
    public byte[] encode(String content) {
        boolean outgrown = charset.equals(StandardCharsets.ISO_8859_1)
                && !charset.newEncoder().canEncode(content);
        return (byteOrderMark ? '\uFEFF' + content : content).getBytes(outgrown ? StandardCharsets.UTF_8 : charset);
    }
}
