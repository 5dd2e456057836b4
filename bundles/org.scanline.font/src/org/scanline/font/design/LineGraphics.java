package org.scanline.font.design;

import org.scanline.font.Bitmap;
import org.scanline.font.design.internal.Arms;
import org.scanline.font.design.internal.Arms.Weight;

/** Which characters must touch their neighbours, and which slots let them do so in a VGA's 9-dot cells. */
public final class LineGraphics {
    static final int FIRST_SLOT = 0xC0;
    static final int LAST_SLOT = 0xDF;

    private LineGraphics() {}

    /** Whether the adapter repeats a slot's eighth column in the ninth. It does so in either half of 512 slots. */
    public static boolean repeatsLastColumn(int slot) {
        return (slot & 0xFF) >= FIRST_SLOT && (slot & 0xFF) <= LAST_SLOT;
    }

    /** Box lines, blocks and shades. */
    public static boolean includes(int character) {
        return character >= Arms.FIRST && character <= '▟';
    }

    /** Whether a solid line or block runs on into the next cell. Dashes, diagonals and shades do not. */
    public static boolean joinsRight(int character) {
        if (character >= Arms.FIRST && character <= Arms.LAST) {
            return Arms.dashes(character) == 0 && Arms.of(character).right() != Weight.NONE;
        }
        return character >= '▀' && character <= '█' || "▐▔▕▗▙▚▛▜▝▞▟".indexOf(character) >= 0;
    }

    public static boolean hasInkInLastColumn(Bitmap bitmap) {
        return !Side.RIGHT.of(bitmap).isBlank();
    }

    /**
     * The straight line that continues one side of a box-drawing character: {@code ─}, {@code ━} or {@code ═} to the
     * left and right, {@code │}, {@code ┃} or {@code ║} above and below. A space if no solid line leaves on that side.
     */
    public static int continuation(int character, Side side) {
        if (character < Arms.FIRST || character > Arms.LAST || Arms.dashes(character) > 0) {
            return ' ';
        }
        Arms arms = Arms.of(character);
        return switch (side) {
            case LEFT -> " ─━═".charAt(arms.left().ordinal());
            case RIGHT -> " ─━═".charAt(arms.right().ordinal());
            case TOP -> " │┃║".charAt(arms.up().ordinal());
            case BOTTOM -> " │┃║".charAt(arms.down().ordinal());
        };
    }

    /** An edge of a cell. */
    public enum Side {
        LEFT,
        RIGHT,
        TOP,
        BOTTOM;

        public Side opposite() {
            return values()[ordinal() ^ 1];
        }

        /** The outermost column or row of a bitmap. */
        public Bitmap of(Bitmap bitmap) {
            return switch (this) {
                case LEFT -> bitmap.region(0, 0, 1, bitmap.height());
                case RIGHT -> bitmap.region(bitmap.width() - 1, 0, 1, bitmap.height());
                case TOP -> bitmap.region(0, 0, bitmap.width(), 1);
                case BOTTOM -> bitmap.region(0, bitmap.height() - 1, bitmap.width(), 1);
            };
        }
    }
}
