package org.scanline.hardware;

import java.util.Arrays;

/**
 * A display adapter: its memory and its registers. A driver writes them, and a {@link Rasteriser} shows what the
 * monitor would. Not thread-safe.
 */
public final class Adapter {
    /** Stands for the DAC entry of a colour on an adapter without a DAC. */
    public static final int NO_DAC_ENTRY = -1;

    private static final char BLANK = 0x0720;
    private static final int MDA_UNDERLINE = 12;

    private final AdapterType type;
    private final FontMemory fonts;
    private final AttributeController attributes;
    private final Dac dac;
    private VideoMode mode;
    private char[] cells = {};
    private byte[] pixels = {};
    private byte[][] pictures = {};
    private Cursor cursor = Cursor.HIDDEN;
    private Pointer pointer = Pointer.NONE;
    private int border;
    private boolean displayOn = true;

    public Adapter(AdapterType type) {
        this.type = type;
        this.fonts = new FontMemory(Math.max(1, type.fontSlots()));
        this.attributes = new AttributeController(type);
        this.dac = new Dac(type);
        this.mode = type.bootMode();
        allocate();
    }

    public AdapterType type() {
        return type;
    }

    public VideoMode mode() {
        return mode;
    }

    /** Changes the geometry and blanks the memory, unless this is the mode already. Fonts and colours stay. */
    public void setMode(VideoMode newMode) {
        if (!newMode.equals(mode)) {
            mode = newMode;
            allocate();
        }
    }

    /** The text memory itself, row after row: the glyph in a cell's low byte and the attribute in its high byte. */
    public char[] cells() {
        return cells;
    }

    /** The graphics memory itself, line after line: a DAC index for each pixel. Empty unless in graphics. */
    public byte[] pixels() {
        return pixels;
    }

    /**
     * Shows these lines in a cell, in place of its glyph from the font memory. A driver that draws its own cells is not
     * held to 512 glyphs. The array is taken over.
     *
     * @param cell an index into {@link #cells()}
     */
    public void setPicture(int cell, byte[] lines) {
        if (pictures.length == 0) {
            pictures = new byte[cells.length][0];
        }
        if (!Arrays.equals(pictures[cell], lines)) {
            pictures[cell] = lines;
        }
    }

    /** Returns all cells to the font memory. */
    public void clearPictures() {
        pictures = new byte[0][];
    }

    public FontMemory fonts() {
        return fonts;
    }

    public AttributeController attributes() {
        return attributes;
    }

    public Dac dac() {
        return dac;
    }

    public Cursor cursor() {
        return cursor;
    }

    public void setCursor(Cursor newCursor) {
        cursor = newCursor;
    }

    Pointer pointer() {
        return pointer;
    }

    public void setPointer(Pointer newPointer) {
        pointer = newPointer;
    }

    /** The overscan register: a CGA colour, an EGA colour or a DAC index, which bypasses the attribute controller. */
    public int border() {
        return border;
    }

    public void setBorder(int value) {
        border = value & 0xFF;
    }

    public int borderRgb() {
        if (!displayOn || type.isMda()) {
            return 0;
        }
        return type == AdapterType.CGA ? Colours.cga(border & 0x0F) : rgbOfOutput(border);
    }

    public boolean isDisplayOn() {
        return displayOn;
    }

    public void setDisplayOn(boolean on) {
        displayOn = on;
    }

    /** What a text colour, numbered as in an attribute, looks like now. */
    public int textRgb(int colour) {
        return type.fontSlots() == 0 ? Colours.cga(colour) : rgbOfOutput(attributes.output(colour));
    }

    /** Gives a text colour the nearest look that the adapter can. MDA and CGA colours are fixed. */
    public void setTextRgb(int colour, int rgb) {
        if (type.hasDac()) {
            dac.setRgb(attributes.palette(colour), rgb);
        } else if (type == AdapterType.EGA) {
            attributes.setPalette(colour, Colours.nearestEga(rgb));
        }
    }

    /** The DAC entry that a text colour leads to, or {@link #NO_DAC_ENTRY}. */
    public int dacEntry(int colour) {
        return type.hasDac() ? attributes.output(colour) & dac.mask() : NO_DAC_ENTRY;
    }

    /** What the cell at this place is shown with. */
    public CellLook look(int row, int column) {
        char cell = cells[row * mode.columns() + column];
        Ink ink = ink(cell >> 8);
        return new CellLook(cell & 0xFF, ink.fontSlot(), cell >> 8, ink.foreground(), ink.background());
    }

    /** Whether the picture depends on the {@link BlinkPhase}. If not, an idle console needs no repainting at all. */
    public boolean isAnimated() {
        if (!displayOn) {
            return false;
        }
        int used = 0;
        for (char cell : cells) {
            used |= cell;
        }
        return cursor.blinks() && cursor.isOn(mode) || ink(used >> 8).blinks();
    }

    /** The same array for as long as the cell's lines stay the same. */
    byte[] lines(int cell, int fontSlot) {
        return pictures.length > 0 ? pictures[cell] : fonts.stored(fontSlot, cells[cell] & 0xFF);
    }

    Ink ink(int attribute) {
        if (mode.kind() != VideoMode.Kind.TEXT) {
            return Ink.raster(attribute, fonts);
        }
        return type.isMda()
                ? Ink.monochrome(attribute, attributes.isBlinking())
                : Ink.colour(attribute, attributes.isBlinking(), type.isMonochrome(), fonts);
    }

    int underlineLine() {
        return type.isMda() ? MDA_UNDERLINE : mode.cellHeight() - 1;
    }

    int rgbOfOutput(int value) {
        if (type.hasDac()) {
            return dac.rgb(value & dac.mask());
        }
        return type.isMonochrome() ? Colours.monochrome(value) : Colours.ega(value);
    }

    private void allocate() {
        cells = new char[mode.cellCount()];
        Arrays.fill(cells, BLANK);
        clearPictures();
        pixels = new byte[mode.kind() == VideoMode.Kind.GRAPHICS ? mode.width() * mode.height() : 0];
    }
}
