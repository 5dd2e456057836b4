package org.scanline.font.internal.dec;

import java.util.Arrays;
import java.util.StringJoiner;
import org.scanline.font.Bitmap;

/** A glyph as bands of six rows, in which each character is a column. */
final class Sixels {
    static final int BAND = 6;

    private static final char EMPTY = '?';
    private static final char FULL = '~';

    private Sixels() {}

    /** The number of columns in the longest band. */
    static int width(String data) {
        return Arrays.stream(bands(data)).mapToInt(String::length).max().orElse(0);
    }

    static int bandCount(String data) {
        return (int) data.chars().filter(c -> c == '/').count() + 1;
    }

    /** The number of rows down to the lowest ink. */
    static int inkHeight(String data) {
        String[] bands = bands(data);
        int height = 0;
        for (int band = 0; band < bands.length; band++) {
            int ink = bands[band].chars().map(Sixels::bits).reduce(0, (a, b) -> a | b);
            height = ink == 0 ? height : band * BAND + Integer.SIZE - Integer.numberOfLeadingZeros(ink);
        }
        return height;
    }

    static Bitmap decode(String data, int width, int height) {
        String[] bands = bands(data);
        return Bitmap.of(
                width,
                height,
                (x, y) -> y / BAND < bands.length
                        && x < bands[y / BAND].length()
                        && (bits(bands[y / BAND].charAt(x)) >> y % BAND & 1) != 0);
    }

    static String encode(Bitmap bitmap) {
        StringJoiner bands = new StringJoiner("/");
        for (int top = 0; top < bitmap.height(); top += BAND) {
            StringBuilder band = new StringBuilder();
            for (int x = 0; x < bitmap.width(); x++) {
                int bits = 0;
                for (int row = 0; row < BAND; row++) {
                    bits |= bitmap.get(x, top + row) ? 1 << row : 0;
                }
                band.append((char) (EMPTY + bits));
            }
            bands.add(band);
        }
        return bands.toString();
    }

    private static String[] bands(String data) {
        return data.replaceAll("\\s", "").split("/");
    }

    /** fontedit writes NUL for the columns of an entry that was never defined. */
    private static int bits(int column) {
        return column >= EMPTY && column <= FULL ? column - EMPTY : 0;
    }
}
