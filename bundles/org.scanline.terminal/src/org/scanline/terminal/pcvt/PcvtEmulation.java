package org.scanline.terminal.pcvt;

import java.util.HexFormat;
import org.scanline.terminal.Cells;
import org.scanline.terminal.internal.Ascii;

/** What the emulators of all the screens of one driver share. It starts in traditional mode. */
public final class PcvtEmulation {

    // The attribute for each sum of bold 1, underline 2, blink 4 and inverse 8.
    private static final String COLOUR_TABLE = "07 17 67 57 87 97 E7 D7 70 71 76 75 F0 F1 F6 F5";
    private static final String MONOCHROME_TABLE = "07 01 01 01 87 81 81 81 70 70 70 70 F0 F0 F0 F0";
    private static final String MDA_TABLE = "07 0F 01 09 87 8F 81 89 70 78 70 78 F0 F8 F0 F8";
    private static final byte CYAN = 0x03;
    private static final byte ON_BROWN = 0x67;
    private static final int KERNEL_COLOUR = 0x17;
    private static final int KERNEL_MONOCHROME = 0x01;

    private final PcvtOptions options;
    private final byte[] attributes;
    private boolean traditional;
    private boolean wasWide;

    public PcvtEmulation(PcvtOptions options) {
        this.options = options;
        attributes = HexFormat.ofDelimiter(" ")
                .parseHex(
                        switch (options.display()) {
                            case MDA -> MDA_TABLE;
                            case MONOCHROME -> MONOCHROME_TABLE;
                            case CGA, COLOUR -> COLOUR_TABLE;
                        });
        setTraditional(true);
    }

    public PcvtOptions options() {
        return options;
    }

    /** Whether bit 3 of an attribute brightens, bytes from 0x80 are glyph numbers and SGR edits the attribute. */
    public boolean isTraditional() {
        return traditional;
    }

    /** Changes how later bytes are handled, on all screens. No cell changes. */
    public void setTraditional(boolean on) {
        if (on != traditional && options.display() == PcvtDisplay.COLOUR) {
            attributes[Pen.UNDERLINE] = on ? CYAN : ON_BROWN;
        }
        traditional = on;
    }

    int attribute(int renditions) {
        return Byte.toUnsignedInt(attributes[renditions]);
    }

    void setAttribute(int renditions, int attribute) {
        if (options.setColour() && options.display().hasColour()) {
            attributes[renditions] = (byte) attribute;
        }
    }

    int kernelAttribute() {
        return options.display().hasColour() ? KERNEL_COLOUR : KERNEL_MONOCHROME;
    }

    char blank() {
        return Cells.of(Ascii.SPACE, attribute(0));
    }

    /** Whether a column switch happens. One to 80 needs the registers that the first one to 132 has saved. */
    boolean grantColumnSwitch(boolean wide) {
        wasWide |= wide && options.has132Columns();
        return wasWide;
    }
}
