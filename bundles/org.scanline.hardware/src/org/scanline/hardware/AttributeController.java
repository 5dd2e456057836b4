package org.scanline.hardware;

import java.util.Arrays;

/** The EGA and VGA registers AR00 to AR14, which lead from a 4-bit colour to an EGA colour or a DAC entry. */
public final class AttributeController {
    private static final int ALL_PLANES = 0x0F;
    private static final int SIX_BITS = 0x3F;

    private final AdapterType type;
    private final int[] palette = new int[Colours.TEXT_COLOURS];
    private boolean blinking;
    private boolean lineGraphics;
    private int planeEnable;
    private int colourSelect;
    private boolean selectsMiddleBits;

    AttributeController(AdapterType type) {
        this.type = type;
        reset();
    }

    /** As the BIOS leaves it. */
    void reset() {
        Arrays.setAll(palette, type.isMonochrome() ? AttributeController::monochromeValue : Colours::egaValueOf);
        if (type == AdapterType.FRAMEBUFFER) {
            setIdentity();
        }
        blinking = true;
        lineGraphics = true;
        planeEnable = ALL_PLANES;
        setColourSelect(0, false);
    }

    public int palette(int colour) {
        return palette[colour];
    }

    public void setPalette(int colour, int value) {
        palette[colour] = value & SIX_BITS;
    }

    /** Makes the text colours the first sixteen DAC entries, as Linux does. */
    public void setIdentity() {
        Arrays.setAll(palette, colour -> colour);
    }

    /** Whether attribute bit 7 blinks, rather than brightening the background. MDA and CGA have this switch too. */
    public boolean isBlinking() {
        return blinking;
    }

    public void setBlinking(boolean on) {
        blinking = on;
    }

    /** Whether glyphs C0 to DF repeat their eighth dot in the ninth. */
    public boolean hasLineGraphics() {
        return lineGraphics || type.isMda();
    }

    public void setLineGraphics(boolean on) {
        lineGraphics = on;
    }

    /** Sets the colour bits that count. With 7, bit 3 can choose a font without brightening it. */
    public void setPlaneEnable(int planes) {
        planeEnable = planes & ALL_PLANES;
    }

    /** Sets AR14, whose bits 2-3 become bits 6-7 of a DAC index, and whose bits 0-1 can replace bits 4-5. */
    public void setColourSelect(int value, boolean replacesMiddleBits) {
        colourSelect = value;
        selectsMiddleBits = replacesMiddleBits;
    }

    /** The EGA colour or DAC index that a text colour leads to. */
    public int output(int colour) {
        int value = palette[colour & planeEnable];
        if (!type.hasDac()) {
            return value;
        }
        if (selectsMiddleBits) {
            value = value & 0x0F | (colourSelect & 3) << 4;
        }
        return value | (colourSelect >> 2 & 3) << 6;
    }

    private static int monochromeValue(int colour) {
        int lit = (colour & 7) == 0 ? 0 : 0x08;
        int bright = colour < 8 ? 0 : 0x10;
        return lit | bright;
    }
}
