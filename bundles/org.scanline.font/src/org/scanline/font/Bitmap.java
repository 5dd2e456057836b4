package org.scanline.font;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/** An immutable rectangle of pixels, each ink or paper; (0, 0) is the top left one. */
public final class Bitmap {
    private static final int LEFTMOST = 0x80;

    private final int width;
    private final int height;
    private final byte[] rows;

    /** Says where the ink of a picture is. */
    @FunctionalInterface
    public interface Ink {
        boolean at(int x, int y);
    }

    private Bitmap(int width, int height, byte[] rows) {
        this.width = width;
        this.height = height;
        this.rows = rows;
    }

    public static Bitmap blank(int width, int height) {
        if (width < 0 || height < 0) {
            throw new IllegalArgumentException("a bitmap cannot be " + width + "x" + height);
        }
        return new Bitmap(width, height, new byte[Math.multiplyExact(strideOf(width), height)]);
    }

    public static Bitmap of(int width, int height, Ink ink) {
        Bitmap bitmap = blank(width, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                if (ink.at(x, y)) {
                    bitmap.flip(x, y);
                }
            }
        }
        return bitmap;
    }

    /** Copies rows of {@link #strideOf} bytes, the leftmost pixel in the top bit; padding bits are ignored. */
    public static Bitmap fromBytes(int width, int height, byte[] bytes, int offset) {
        Bitmap bitmap = blank(width, height);
        System.arraycopy(bytes, offset, bitmap.rows, 0, bitmap.rows.length);
        bitmap.clearPadding();
        return bitmap;
    }

    /** Reads text art, in which {@code @} and {@code #} are ink; short rows end in paper. */
    public static Bitmap parse(String... rows) {
        int width = Arrays.stream(rows).mapToInt(String::length).max().orElse(0);
        return of(width, rows.length, (x, y) -> x < rows[y].length() && "@#".indexOf(rows[y].charAt(x)) >= 0);
    }

    /** The number of bytes that hold a row of this many pixels. */
    public static int strideOf(int width) {
        return (width + 7) >>> 3;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int stride() {
        return strideOf(width);
    }

    /** Whether the pixel is ink; everything outside the bitmap is paper. */
    public boolean get(int x, int y) {
        return contains(x, y) && (rows[y * stride() + (x >>> 3)] & LEFTMOST >>> (x & 7)) != 0;
    }

    /** Eight pixels of row {@code y}, from column {@code 8 * index} on, the leftmost in bit 7. */
    public int rowByte(int y, int index) {
        return rows[y * stride() + index] & 0xFF;
    }

    /** The rows in the layout of {@link #fromBytes}. */
    public byte[] toBytes() {
        return rows.clone();
    }

    public boolean isBlank() {
        for (byte eight : rows) {
            if (eight != 0) {
                return false;
            }
        }
        return true;
    }

    /** Sets one pixel; the result is this very bitmap if that changes nothing or the pixel lies outside. */
    public Bitmap with(int x, int y, boolean ink) {
        if (!contains(x, y) || get(x, y) == ink) {
            return this;
        }
        Bitmap copy = new Bitmap(width, height, rows.clone());
        copy.flip(x, y);
        return copy;
    }

    /** The given rectangle, which may reach outside: so this crops, pads and shifts. */
    public Bitmap region(int left, int top, int newWidth, int newHeight) {
        if (left == 0 && top == 0 && newWidth == width && newHeight == height) {
            return this;
        }
        Bitmap region = blank(newWidth, newHeight);
        int stride = region.stride();
        for (int y = Math.max(0, -top); y < newHeight && top + y < height; y++) {
            for (int index = 0; index < stride; index++) {
                int x = left + index * Byte.SIZE;
                int sixteen = eightAt(top + y, x >> 3) << Byte.SIZE | eightAt(top + y, (x >> 3) + 1);
                region.rows[y * stride + index] = (byte) (sixteen >> Byte.SIZE - (x & 7));
            }
        }
        region.clearPadding();
        return region;
    }

    private int eightAt(int y, int index) {
        return index < 0 || index >= stride() ? 0 : rowByte(y, index);
    }

    private void clearPadding() {
        int padding = -width & 7;
        if (padding > 0) {
            for (int last = stride() - 1; last < rows.length; last += stride()) {
                rows[last] &= (byte) (0xFF << padding);
            }
        }
    }

    private boolean contains(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height;
    }

    private void flip(int x, int y) {
        rows[y * stride() + (x >>> 3)] ^= (byte) (LEFTMOST >>> (x & 7));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bitmap that
                && width == that.width
                && height == that.height
                && Arrays.equals(rows, that.rows);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(rows) + width;
    }

    /** Text art of {@code @} and {@code .}, with a line feed after each row. */
    @Override
    public String toString() {
        StringBuilder art = new StringBuilder();
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                art.append(get(x, y) ? '@' : '.');
            }
            art.append('\n');
        }
        return art.toString();
    }
}
