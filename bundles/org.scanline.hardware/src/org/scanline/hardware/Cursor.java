package org.scanline.hardware;

/**
 * The cursor registers. Adapters differ in what they make of the two lines, above all when the start is below the end.
 *
 * @param blinks false only for raster text, where the driver draws the cursor; the hardware's always blinks
 */
public record Cursor(int row, int column, int startLine, int endLine, boolean blinks) {
    public static final Cursor HIDDEN = new Cursor(-1, -1, 0, 0, false);

    public static Cursor blinking(int row, int column, int startLine, int endLine) {
        return new Cursor(row, column, startLine, endLine, true);
    }

    /** The cursor of the BIOS, in the top left cell. */
    public static Cursor initial(AdapterType type) {
        return switch (type) {
            case CGA -> blinking(0, 0, 6, 7);
            case MDA, HERCULES -> blinking(0, 0, 11, 12);
            case EGA, EGA_MONO -> blinking(0, 0, 11, 13);
            case VGA, VGA_MONO, FRAMEBUFFER -> blinking(0, 0, 13, 14);
        };
    }

    /** Whether this adapter fills that line of a cell with the cursor. */
    public boolean covers(int line, AdapterType type, int cellHeight) {
        if (startLine >= cellHeight) {
            return false;
        }
        int last = type.isEga() && startLine != endLine ? endLine - 1 : endLine;
        if (startLine <= endLine) {
            return line >= startLine && line <= last;
        }
        boolean splits = !type.hasDac();
        return splits && (line <= last || line >= startLine);
    }

    boolean isOn(VideoMode mode) {
        return row >= 0 && row < mode.rows() && column >= 0 && column < mode.columns();
    }
}
