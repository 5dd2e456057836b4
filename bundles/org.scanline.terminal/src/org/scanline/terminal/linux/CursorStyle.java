package org.scanline.terminal.linux;

/**
 * The cursor as {@code CSI ? p ; q ; r c} describes it.
 *
 * @param flags p: the size in the low four bits, and the software cursor's switches above them
 * @param toggled q: the attribute bits that the software cursor inverts
 * @param set r: those that it sets first
 */
public record CursorStyle(int flags, int toggled, int set) {

    /** Stands for whichever cursor the driver starts with. */
    public static final CursorStyle DEFAULT = new CursorStyle(0, 0, 0);

    private static final int SOFTWARE = 16;
    private static final int CHANGES_BACKGROUND = 32;
    private static final int KEEPS_TEXT_VISIBLE = 64;

    /** 1 hidden, 2 underline, 3 lower third, 4 lower half, 5 two thirds; any other is a block. */
    public int size() {
        return flags & 0x0F;
    }

    /** The attribute that the cell under the cursor is shown with. */
    public int apply(int attribute) {
        if ((flags & SOFTWARE) == 0) {
            return attribute;
        }
        int shown = ((attribute | set) ^ toggled) & 0xFF;
        if ((flags & CHANGES_BACKGROUND) != 0 && (shown & 0x70) == (attribute & 0x70)) {
            shown ^= 0x70;
        }
        if ((flags & KEEPS_TEXT_VISIBLE) != 0 && (shown & 0x07) == (shown >> 4 & 0x07)) {
            shown ^= 0x07;
        }
        return shown;
    }
}
