package org.scanline.terminal.pcvt;

/**
 * The hardware and the kernel options that shape the emulator.
 *
 * @param display the adapter and its monitor
 * @param has132Columns whether the adapter is a VGA that the driver can switch to 132 columns
 * @param setColour {@code PCVT_SETCOLOR}: {@code ESC d} changes the colour table
 * @param inhibitNumLock {@code PCVT_INHIBIT_NUMLOCK}: Num Lock starts off and no sequence changes it
 */
public record PcvtOptions(PcvtDisplay display, boolean has132Columns, boolean setColour, boolean inhibitNumLock) {

    /** A colour VGA that has 132 columns, under a kernel with the default options. */
    public static final PcvtOptions VGA = new PcvtOptions(PcvtDisplay.COLOUR, true, false, false);
}
