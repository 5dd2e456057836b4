package org.scanline.font.design.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.scanline.font.Bitmap;

/** The glyphs that follow from the size of the cell. */
public final class Geometry {
    /** For U+2596 to U+259F: bits 0 to 3 are the upper left, upper right, lower left and lower right quarter. */
    private static final int[] QUADRANTS = {4, 8, 1, 13, 9, 7, 11, 2, 6, 14};

    /** The bit of each braille dot, by column and row. */
    private static final int[][] DOTS = {{0, 1, 2, 6}, {3, 4, 5, 7}};

    private Geometry() {}

    /** A box line, block, braille pattern or powerline separator; null for any other character. */
    public static @Nullable Bitmap draw(int character, BoxPen pen) {
        if (character >= Arms.FIRST && character <= Arms.LAST) {
            return pen.draw(character);
        }
        if (character >= '▀' && character <= '▟') {
            return block(character, pen.width(), pen.height());
        }
        if (character >> 8 == 0x28) {
            return braille(character, pen.width(), pen.height());
        }
        return character >> 4 == 0xE0B ? powerline(character, pen) : null;
    }

    /** U+2580 to U+259F. */
    private static Bitmap block(int character, int width, int height) {
        return Bitmap.of(width, height, (x, y) -> {
            boolean right = x >= eighths(4, width);
            boolean lower = y >= height - eighths(4, height);
            return switch (character) {
                case '▀' -> !lower;
                case '▐' -> right;
                case '░' -> lightShade(x, y);
                case '▒' -> (x + y) % 2 == 0;
                case '▓' -> !lightShade(x, y);
                case '▔' -> y < eighths(1, height);
                case '▕' -> x >= width - eighths(1, width);
                default -> {
                    if (character <= '█') {
                        yield y >= height - eighths(character - '▀', height);
                    }
                    yield character <= '▏'
                            ? x < eighths('▐' - character, width)
                            : (QUADRANTS[character - '▖'] >> (right ? 1 : 0) + (lower ? 2 : 0) & 1) != 0;
                }
            };
        });
    }

    /** U+2800 to U+28FF. */
    private static Bitmap braille(int character, int width, int height) {
        int size = Math.max(1, (Math.min(width, height / 2) + 1) / 4);
        return Bitmap.of(width, height, (x, y) -> {
            int column = dotAt(x, width, 2, size);
            int row = dotAt(y, height, 4, size);
            return column >= 0 && row >= 0 && (character >> DOTS[column][row] & 1) != 0;
        });
    }

    /** U+E0B0 to U+E0BF: arrows, half circles and corners, each solid and then as a line. */
    private static Bitmap powerline(int character, BoxPen pen) {
        int width = pen.width();
        int height = pen.height();
        int shape = character & 0xF;
        boolean line = (shape & 1) != 0;
        boolean mirrored = (shape & 2) != 0;
        Bitmap solid = Bitmap.of(width, height, (x, y) -> {
            double across = (x + 0.5) / width;
            double down = (y + 0.5) / height;
            double offMiddle = Math.abs(2 * down - 1);
            return switch (shape >> 2) {
                case 0 -> x == 0 || across <= 1 - offMiddle;
                case 1 -> x == 0 || Math.hypot(across, offMiddle) <= 1;
                case 2 -> across <= down;
                default -> across <= 1 - down;
            };
        });
        Bitmap drawn = line ? edgeOf(solid, shape >> 2, pen) : solid;
        return mirrored ? Bitmap.of(width, height, (x, y) -> drawn.get(width - 1 - x, y)) : drawn;
    }

    /** U+23BA to U+23BD, the VT100's scan lines 1, 3, 7 and 9. */
    static Bitmap scanLine(int character, int width, int height) {
        int step = character - '⎺';
        int row = (step < 2 ? step : step + 1) * (height - 1) / 4;
        return Bitmap.of(width, height, (x, y) -> y == row);
    }

    private static Bitmap edgeOf(Bitmap solid, int kind, BoxPen pen) {
        if (kind >= 2) {
            return pen.draw(kind == 2 ? '╲' : '╱');
        }
        int stroke = pen.stroke();
        return Bitmap.of(
                solid.width(),
                solid.height(),
                (x, y) -> solid.get(x, y)
                        && !(solid.get(x + stroke, y) && solid.get(x, y - stroke) && solid.get(x, y + stroke)));
    }

    private static boolean lightShade(int x, int y) {
        return (x + 2 * y) % 4 == 0;
    }

    private static int eighths(int count, int size) {
        return Math.max(1, (count * size + 4) / 8);
    }

    /** Which of {@code count} evenly spread dots covers a position, or -1. */
    private static int dotAt(int position, int length, int count, int size) {
        for (int dot = 0; dot < count; dot++) {
            int from = ((2 * dot + 1) * length / count - size) / 2;
            if (position >= from && position < from + size) {
                return dot;
            }
        }
        return -1;
    }
}
