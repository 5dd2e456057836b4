package org.scanline.hardware;

import java.util.Arrays;
import java.util.Objects;

/**
 * An adapter's fonts: slots of 256 glyphs, two of which attribute bit 3 chooses between. A glyph is its lines from
 * the top, the leftmost dot in the top bit; lines that it lacks are empty.
 */
public final class FontMemory {
    public static final int GLYPHS_PER_SLOT = 256;

    /** The lines that an EGA or VGA has room for in each glyph. */
    public static final int MOST_LINES = 32;

    private static final byte[] EMPTY = {};

    /** A glyph's array is replaced and never changed, so that the rasteriser can compare glyphs by identity. */
    private final byte[][] glyphs;

    private int lowSlot;
    private int highSlot;

    FontMemory(int slots) {
        glyphs = new byte[slots * GLYPHS_PER_SLOT][];
        Arrays.fill(glyphs, EMPTY);
    }

    /** At least one: a ROM counts as slot 0. */
    public int slots() {
        return glyphs.length / GLYPHS_PER_SLOT;
    }

    public void load(int slot, int code, byte[] lines) {
        int index = index(slot, code);
        if (!Arrays.equals(glyphs[index], lines)) {
            glyphs[index] = lines.clone();
        }
    }

    /** Loads a whole slot from 256 glyphs of equal length that follow each other. */
    public void load(int slot, byte[] font) {
        int length = font.length / GLYPHS_PER_SLOT;
        for (int code = 0; code < GLYPHS_PER_SLOT; code++) {
            load(slot, code, Arrays.copyOfRange(font, code * length, (code + 1) * length));
        }
    }

    /** A copy of the glyph, cut or padded to this many bytes. */
    public byte[] glyph(int slot, int code, int length) {
        return Arrays.copyOf(stored(slot, code), length);
    }

    /** Chooses the slots for cells with attribute bit 3 clear and set. Different ones give 512 glyphs. */
    public void select(int low, int high) {
        lowSlot = Objects.checkIndex(low, slots());
        highSlot = Objects.checkIndex(high, slots());
    }

    public int lowSlot() {
        return lowSlot;
    }

    public int highSlot() {
        return highSlot;
    }

    public boolean has512Glyphs() {
        return lowSlot != highSlot;
    }

    byte[] stored(int slot, int code) {
        return glyphs[index(slot, code)];
    }

    private static int index(int slot, int code) {
        return slot * GLYPHS_PER_SLOT + Objects.checkIndex(code, GLYPHS_PER_SLOT);
    }
}
