package org.scanline.font.design.internal;

import java.util.Map;
import java.util.Objects;
import org.scanline.font.Bitmap;

/** Two small characters in one cell, the second below and after the first. */
final class ControlPictures {
    static final int FIRST = 0x2400;
    static final int LAST = 0x241F;

    private static final String NAMES = "NUSHSXEXETEQAKBLBSHTLFVTFFCRSOSIDLD1D2D3D4NKSYEBCNEMSBECFSGSRSUS";
    private static final int SMALL_HEIGHT = 5;
    private static final Map<Integer, Bitmap> SMALL = Sheet.read(3, SMALL_HEIGHT);

    private ControlPictures() {}

    static Bitmap of(int character, int height) {
        int name = 2 * (character - FIRST);
        return spell(NAMES.substring(name, name + 2), height);
    }

    static Bitmap spell(String name, int height) {
        Bitmap first = Objects.requireNonNull(SMALL.get((int) name.charAt(0)));
        Bitmap second = Objects.requireNonNull(SMALL.get((int) name.charAt(1)));
        int drop = height > 2 * SMALL_HEIGHT ? SMALL_HEIGHT : height - SMALL_HEIGHT - 1;
        int top = (height - SMALL_HEIGHT - drop) / 2;
        return Bitmap.of(Face.WIDTH, height, (x, y) -> first.get(x, y - top) || second.get(x - 4, y - top - drop));
    }
}
