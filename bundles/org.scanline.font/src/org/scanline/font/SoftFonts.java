package org.scanline.font;

import java.nio.charset.StandardCharsets;
import org.scanline.font.internal.dec.SoftFontWriter;

/** The control sequences that show a font on a DEC terminal, or on pcvt, as its soft character set. */
public final class SoftFonts {
    private SoftFonts() {}

    /**
     * The DECDLD string that loads the characters 0x21 to 0x7E. A font of 96 slots starts with the space; any other
     * gives its ASCII. A VT220 and pcvt take cells of up to 8x10.
     */
    public static byte[] download(BitmapFont font) {
        return SoftFontWriter.loadString94(font).getBytes(StandardCharsets.US_ASCII);
    }

    /** The sequence that makes the downloaded font G0; {@code ESC ( B} brings ASCII back. */
    public static byte[] select() {
        return ("\033(" + SoftFontWriter.NAME).getBytes(StandardCharsets.US_ASCII);
    }
}
