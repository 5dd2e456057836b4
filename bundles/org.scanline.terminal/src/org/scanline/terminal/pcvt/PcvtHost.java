package org.scanline.terminal.pcvt;

/** What a {@link PcvtTerminal} asks of its driver. Unless overridden, requests are ignored and there is no high font. */
public interface PcvtHost {

    /** Sounds 1500 Hz for 250 ms. */
    default void bell() {}

    /** Queues an answer as keyboard input of this screen. */
    default void reply(byte[] bytes) {}

    /** Switches key repeat for the whole driver. */
    default void setKeyRepeat(boolean on) {}

    /** The columns, the physical rows or the usable rows may have changed. */
    default void sizeChanged() {}

    /** The glyph height of the high font that is paired with this screen's font, or 0 if there is none. */
    default int highFontHeight() {
        return 0;
    }

    /** Stores a glyph in the high font: one byte for each scan line, bit 7 leftmost. */
    default void loadSoftGlyph(int glyph, byte[] scanLines) {}

    /** Empties the glyphs of the high font from {@code first} to {@code last}, both included. */
    default void eraseSoftGlyphs(int first, int last) {}
}
