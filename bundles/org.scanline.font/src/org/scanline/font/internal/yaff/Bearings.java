package org.scanline.font.internal.yaff;

import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.scanline.font.Bitmap;
import org.scanline.font.internal.LineScanner;
import org.scanline.font.internal.Numbers;
import org.scanline.font.internal.boxed.Raster;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;

/** The three metrics that place a raster. Those of the font and those of a glyph add up. */
record Bearings(int left, int right, int shiftUp) {
    static final Bearings NONE = new Bearings(0, 0, 0);
    static final String LEFT = "left-bearing";
    static final String RIGHT = "right-bearing";
    static final String SHIFT_UP = "shift-up";
    static final Set<String> KEYS = Set.of(LEFT, RIGHT, SHIFT_UP);

    static Bearings of(Map<String, String> properties, LineScanner in, Place place) throws FormatException {
        return new Bearings(
                number(properties, LEFT, in, place),
                number(properties, RIGHT, in, place),
                number(properties, SHIFT_UP, in, place));
    }

    static int number(Map<String, String> properties, String key, LineScanner in, Place place) throws FormatException {
        OptionalInt value = Numbers.parse(properties.getOrDefault(key, "0"), 10);
        if (value.isEmpty() || !Raster.isPossible(0, 0, value.getAsInt(), 0, 0)) {
            throw in.error(place, key + " must be a whole number from -" + Raster.MOST + " to " + Raster.MOST);
        }
        return value.getAsInt();
    }

    Raster place(Bitmap bitmap, Bearings own) {
        int x = left + own.left;
        return new Raster(bitmap, x, shiftUp + own.shiftUp, x + bitmap.width() + right + own.right);
    }

    /** What a glyph must add to these to be placed as this raster is. */
    Bearings ownOf(Raster raster) {
        return new Bearings(raster.x() - left, raster.advance() - raster.right() - right, raster.y() - shiftUp);
    }

    Map<String, String> statements(String indent, String lineEnd) {
        Map<String, String> lines = new TreeMap<>();
        Map.of(LEFT, left, RIGHT, right, SHIFT_UP, shiftUp).forEach((key, value) -> {
            if (value != 0) {
                lines.put(key, indent + key + ": " + value + lineEnd);
            }
        });
        return lines;
    }
}
