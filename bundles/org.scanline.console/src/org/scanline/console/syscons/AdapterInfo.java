package org.scanline.console.syscons;

/**
 * The adapter, as in {@code struct video_adapter_info}.
 *
 * @param type 1 MDA, 2 Hercules, 3 CGA, 4 EGA, 5 VGA
 * @param mode the mode now showing, which also has the window, the buffer size and the line width
 */
public record AdapterInfo(
        int index,
        int type,
        String name,
        int unit,
        int flags,
        int initialMode,
        int biosMode,
        ModeInfo mode,
        int windowOrigin) {
    public static final int COLOUR = 0x01;
    public static final int MODE_CHANGE = 0x02;
    public static final int STATE_SAVE = 0x04;
    public static final int STATE_LOAD = 0x08;
    public static final int FONT = 0x10;
    public static final int PALETTE = 0x20;
    public static final int BORDER = 0x40;
    public static final int VESA = 0x80;

    /** Probed, initialised and registered. */
    public static final int READY = 0x70000;

    /** The first of the adapter's I/O ports. */
    public int ioBase() {
        return type >= 4 || (flags & COLOUR) == 0 ? 0x3B0 : 0x3D0;
    }

    public int ioSize() {
        return type >= 4 ? 48 : 12;
    }

    public int memoryBase() {
        return type >= 4 ? 0xA0000 : mode.window();
    }

    public int memorySize() {
        return type >= 4 ? 0x20000 : mode.windowSize();
    }
}
