package org.scanline.console.syscons;

import org.scanline.console.IoctlException;
import org.scanline.font.BitmapFont;

/** The requests about the adapter: modes, fonts and palette. */
public interface VideoRequests {
    int KD_TEXT = 0;
    int KD_GRAPHICS = 1;
    int KD_TEXT1 = 2;
    int KD_PIXEL = 3;

    /** KDGETMODE: {@link #KD_GRAPHICS}, or {@link #KD_TEXT}, which includes raster text. */
    int displayMode();

    /** KDSETMODE. */
    void setDisplayMode(int mode) throws IoctlException;

    /** KDSBORDER. */
    void setBorder(int colour);

    /** KDRASTER. Values of 0 or less ask for as many cells as fit, and for the mode's own font. */
    void enterRasterText(int columns, int rows, int fontHeight) throws IoctlException;

    /** GIO_COLOR. */
    boolean isColour();

    /** CONS_CURRENT. */
    int adapterType();

    /** CONS_CURRENTADP. */
    int adapterIndex();

    /** CONS_ADPINFO; a negative index means this console's adapter. */
    AdapterInfo adapterInfo(int index) throws IoctlException;

    /** CONS_GET. */
    int mode();

    /** CONS_SET. */
    void setMode(int number) throws IoctlException;

    /** CONS_MODEINFO. */
    ModeInfo modeInfo(int number) throws IoctlException;

    /** CONS_FINDMODE: the first mode that agrees with every field that is not 0; the number and model do not count. */
    ModeInfo findMode(ModeInfo wanted) throws IoctlException;

    /** CONS_SETWINORG. */
    void setWindowOrigin(int offset) throws IoctlException;

    /** GIO_FONT8x8, GIO_FONT8x14 and GIO_FONT8x16. */
    byte[] font(int height) throws IoctlException;

    /** PIO_FONT8x8, PIO_FONT8x14 and PIO_FONT8x16, with 256 glyphs. */
    void loadFont(int height, byte[] glyphs) throws IoctlException;

    /** The same from a font, which also tells the console what characters the glyphs stand for. */
    void loadFont(BitmapFont font) throws IoctlException;

    /** FBIO_GETPALETTE: DAC entries as 0xRRGGBB. */
    int[] palette(int index, int count) throws IoctlException;

    /** FBIO_SETPALETTE. It reaches the adapter only, so it is lost when the driver restores its own copy. */
    void setPalette(int index, int... entries) throws IoctlException;
}
