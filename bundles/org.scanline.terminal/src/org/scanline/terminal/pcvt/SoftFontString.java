package org.scanline.terminal.pcvt;

import java.util.Arrays;
import org.scanline.terminal.internal.Ascii;

/** DECDLD after its opening brace: a name, then glyphs of 8 by 10 pixels as two bands of sixels. */
final class SoftFontString implements Subparser {

    private static final int GLYPH_PARAMETER = 1;
    private static final int KEEP_PARAMETER = 2;
    private static final int GLYPH_BASE = 0xA0;
    private static final int LAST_GLYPH = 0xFF;
    private static final int WIDTH = 8;
    private static final int HEIGHT = 10;
    private static final int BAND_HEIGHT = 6;
    // The source row of each scan line.
    private static final int[] EIGHT_LINES = {0, 1, 2, 4, 5, 6, 8, 9};
    private static final int[] TEN_LINES = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9};
    private static final int[] FOURTEEN_LINES = {0, 0, 1, 1, 2, 3, 4, 5, 6, 7, 8, 8, 9, 9};
    private static final int[] SIXTEEN_LINES = {0, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 9};

    private final Vt220 vt;
    private final Parameters parameters;
    private final SetName name = new SetName();
    private final byte[] rows = new byte[HEIGHT];
    private boolean named;
    private boolean escaped;
    private boolean erased;
    private int bandTop;
    private int column;

    SoftFontString(Vt220 vt, Parameters parameters) {
        this.vt = vt;
        this.parameters = parameters;
    }

    @Override
    public boolean isRaw() {
        return true;
    }

    @Override
    public boolean accept(int code) {
        if (!named) {
            return name.add(code) || takeName();
        }
        if (!escaped) {
            glyphData(code);
            return true;
        }
        if (code == '\\') {
            store();
        } else {
            vt.sets().nameSoftSet(SetName.NONE);
        }
        return false;
    }

    private boolean takeName() {
        int taken = name.take();
        vt.sets().nameSoftSet(taken);
        named = taken != SetName.NONE;
        return named;
    }

    private void glyphData(int code) {
        switch (code) {
            case Ascii.ESC -> escaped = true;
            case '/' -> startBand(BAND_HEIGHT);
            case ';' -> {
                store();
                parameters.set(GLYPH_PARAMETER, parameters.get(GLYPH_PARAMETER) + 1);
                Arrays.fill(rows, (byte) 0);
                startBand(0);
            }
            default -> {
                if (code >= '?' && code <= '~') {
                    drawColumn(code - '?');
                }
                // Any other byte, even a line break, leaves its column as it is.
                column = Math.min(column + 1, WIDTH - 1);
            }
        }
    }

    private void startBand(int top) {
        bandTop = top;
        column = 0;
    }

    private void drawColumn(int sixel) {
        int pixel = 0x80 >>> column;
        for (int row = bandTop; row < Math.min(bandTop + BAND_HEIGHT, HEIGHT); row++) {
            boolean lit = (sixel >>> row - bandTop & 1) != 0;
            rows[row] = (byte) (lit ? rows[row] | pixel : rows[row] & ~pixel);
        }
    }

    private void store() {
        int height = vt.host().highFontHeight();
        if (height == 0) {
            return;
        }
        if (!erased && parameters.get(KEEP_PARAMETER) != 1) {
            vt.eraseSoftGlyphs();
            erased = true;
        }
        parameters.set(GLYPH_PARAMETER, Math.max(parameters.get(GLYPH_PARAMETER), 1));
        int glyph = GLYPH_BASE + parameters.get(GLYPH_PARAMETER);
        if (glyph <= LAST_GLYPH) {
            vt.host().loadSoftGlyph(glyph, stretchedTo(height));
        }
    }

    private byte[] stretchedTo(int height) {
        int[] sources =
                switch (height) {
                    case 8 -> EIGHT_LINES;
                    case 14 -> FOURTEEN_LINES;
                    case 16 -> SIXTEEN_LINES;
                    default -> TEN_LINES;
                };
        byte[] scanLines = new byte[height];
        for (int line = 0; line < Math.min(height, sources.length); line++) {
            scanLines[line] = rows[sources[line]];
        }
        return scanLines;
    }
}
