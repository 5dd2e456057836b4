package org.scanline.hardware;

import java.util.Arrays;

/** The 256 colours that the monitor can be sent. A VGA keeps 6 bits of each channel, a frame buffer all 8. */
public final class Dac {
    public static final int ENTRIES = 256;

    private final int[] entries = new int[ENTRIES];
    private final AdapterType type;
    private int mask;

    Dac(AdapterType type) {
        this.type = type;
        reset();
    }

    /** As the BIOS leaves it. */
    public void reset() {
        mask = ENTRIES - 1;
        Arrays.fill(entries, 0);
        if (type == AdapterType.FRAMEBUFFER) {
            Arrays.setAll(entries, index -> index < Colours.TEXT_COLOURS ? Colours.cga(index) : 0);
            return;
        }
        for (int index = 0; index < Colours.EGA_COLOURS; index++) {
            entries[index] = type.isMonochrome() ? Colours.monochrome(index) : Colours.ega(index);
        }
    }

    /** The entry as 0xRRGGBB. */
    public int rgb(int index) {
        return entries[index];
    }

    public void setRgb(int index, int rgb) {
        entries[index] = type == AdapterType.FRAMEBUFFER ? rgb & 0xFFFFFF : Colours.narrowed(rgb);
    }

    /** Every entry, for {@link #restore}. */
    public int[] save() {
        return entries.clone();
    }

    public void restore(int[] saved) {
        for (int index = 0; index < ENTRIES; index++) {
            setRgb(index, saved[index]);
        }
    }

    /** What every index is ANDed with on its way in. */
    public int mask() {
        return mask;
    }

    public void setMask(int newMask) {
        mask = newMask & ENTRIES - 1;
    }
}
