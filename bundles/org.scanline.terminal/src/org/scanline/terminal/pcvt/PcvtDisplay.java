package org.scanline.terminal.pcvt;

/** The kinds of adapter and monitor that the emulator tells apart. */
public enum PcvtDisplay {

    /** MDA or Hercules. */
    MDA,
    /** CGA. */
    CGA,
    /** EGA or VGA with a monochrome monitor. */
    MONOCHROME,
    /** EGA or VGA with a colour monitor. */
    COLOUR;

    boolean hasColour() {
        return this == CGA || this == COLOUR;
    }

    boolean hasFontSlots() {
        return this == MONOCHROME || this == COLOUR;
    }
}
