package org.scanline.hardware;

/** What an attribute byte asks for. The two colours are text colours, 0 to 15. */
record Ink(int foreground, int background, int fontSlot, boolean underlined, boolean blinks) {
    private static final int BRIGHT = 0x08;
    private static final int BLINK = 0x80;
    private static final int COLOUR_BITS = 0x77;
    private static final int REVERSE = 0x70;
    private static final int UNDERLINE = 0x01;

    /** An MDA's levels, as the CGA colours that look the same. */
    private static final int BLACK = 0;

    private static final int DIM = 8;
    private static final int NORMAL = 7;
    private static final int INTENSE = 15;

    /** CGA, EGA and VGA. Only monochrome modes put the underline inside the cell. */
    static Ink colour(int attribute, boolean blinking, boolean underlines, FontMemory fonts) {
        return new Ink(
                attribute & 0x0F,
                attribute >> 4 & (blinking ? 0x07 : 0x0F),
                (attribute & BRIGHT) == 0 ? fonts.lowSlot() : fonts.highSlot(),
                underlines && (attribute & COLOUR_BITS) == UNDERLINE,
                blinking && (attribute & BLINK) != 0);
    }

    static Ink monochrome(int attribute, boolean blinking) {
        boolean bright = (attribute & BRIGHT) != 0;
        boolean bit7 = (attribute & BLINK) != 0;
        return switch (attribute & COLOUR_BITS) {
            case 0 -> new Ink(BLACK, BLACK, 0, false, blinking && bit7);
            case REVERSE ->
                new Ink(bright ? DIM : BLACK, bit7 && !blinking ? INTENSE : NORMAL, 0, false, blinking && bit7);
            default -> new Ink(bright ? INTENSE : NORMAL, BLACK, 0, (attribute & 7) == UNDERLINE, blinking && bit7);
        };
    }

    /** With 512 glyphs the lowest bit chooses the font, and the colours move up to make room for it. */
    static Ink raster(int attribute, FontMemory fonts) {
        int colours = fonts.has512Glyphs() ? attribute >> 1 : attribute;
        int slot = (attribute & 1) == 0 ? fonts.lowSlot() : fonts.highSlot();
        return new Ink(colours & 0x0F, colours >> 4, slot, false, false);
    }
}
