package org.scanline.font.internal.bsd;

import java.util.List;
import org.scanline.font.Bitmap;
import org.scanline.font.FileDetails;
import org.scanline.font.Glyph;

/** The numbers of the bitmaps that a character has in the four maps. */
record Halves(int left, int right, int boldLeft, int boldRight) implements FileDetails {
    static final int MAPS = 4;
    static final int NONE = -1;
    static final Halves FALLBACK = new Halves(0, NONE, NONE, NONE);

    static Halves of(int[] numbers) {
        return new Halves(numbers[0], numbers[1], numbers[2], numbers[3]);
    }

    int inMap(int map) {
        return switch (map) {
            case 0 -> left;
            case 1 -> right;
            case 2 -> boldLeft;
            default -> boldRight;
        };
    }

    /** The pictures as vt finds them: a bold half falls back to the normal one, and that to the first bitmap. */
    Glyph glyph(List<Glyph> pool) {
        boolean wide = right != NONE || boldRight != NONE;
        int first = Math.max(0, left);
        int second = Math.max(0, right);
        Glyph glyph = Glyph.of(picture(pool, first, second, wide));
        return boldLeft <= 0 && boldRight <= 0
                ? glyph
                : glyph.withBold(
                        picture(pool, boldLeft > 0 ? boldLeft : first, boldRight > 0 ? boldRight : second, wide));
    }

    private static Bitmap picture(List<Glyph> pool, int first, int second, boolean wide) {
        Bitmap left = pool.get(first).bitmap();
        if (!wide) {
            return left;
        }
        int width = left.width();
        byte[] bytes = left.region(0, 0, 2 * width, left.height()).toBytes();
        byte[] right = pool.get(second)
                .bitmap()
                .region(-width, 0, 2 * width, left.height())
                .toBytes();
        for (int at = 0; at < bytes.length; at++) {
            bytes[at] |= right[at];
        }
        return Bitmap.fromBytes(2 * width, left.height(), bytes, 0);
    }
}
