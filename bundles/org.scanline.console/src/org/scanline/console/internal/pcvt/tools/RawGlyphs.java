package org.scanline.console.internal.pcvt.tools;

import java.util.Optional;
import org.scanline.font.BitmapFont;

/** A font as loadfont sees one: glyphs of a byte a line, in the order of their slots. */
public final class RawGlyphs {
    private static final int LEAST_HEIGHT = 8;
    private static final int MOST_HEIGHT = 20;

    private RawGlyphs() {}

    /** Why a font cannot be loaded, if it cannot. */
    public static Optional<String> misfit(BitmapFont font) {
        boolean fits = font.width() <= Byte.SIZE && font.height() >= LEAST_HEIGHT && font.height() <= MOST_HEIGHT;
        return fits
                ? Optional.empty()
                : Optional.of("pcvt loads fonts of 8x" + LEAST_HEIGHT + " to 8x" + MOST_HEIGHT + ", not " + font.width()
                        + "x" + font.height());
    }

    public static byte[] lines(BitmapFont font, int code) {
        return code < font.size()
                ? font.glyph(code)
                        .bitmap()
                        .region(0, 0, Byte.SIZE, font.height())
                        .toBytes()
                : new byte[0];
    }
}
