package org.scanline.terminal.syscons;

/** The table from bytes to glyphs that all virtual terminals share, and its reverse. Both start as the identity. */
public final class ScreenMap {

    /** The number of entries. */
    static final int SIZE = 256;

    private final byte[] glyphs = new byte[SIZE];
    private final byte[] codes = new byte[SIZE];

    public ScreenMap() {
        for (int code = 0; code < SIZE; code++) {
            glyphs[code] = (byte) code;
            codes[code] = (byte) code;
        }
    }

    /** Replaces the table. Cells already written stay, and so do reverse entries that the new table never yields. */
    public void load(byte[] table) {
        if (table.length != SIZE) {
            throw new IllegalArgumentException("A screen map has " + SIZE + " bytes, not " + table.length);
        }
        System.arraycopy(table, 0, glyphs, 0, SIZE);
        for (int code = 0; code < SIZE; code++) {
            codes[glyph(code)] = (byte) code;
        }
    }

    /** A copy of the table. */
    public byte[] toBytes() {
        return glyphs.clone();
    }

    /** The glyph that a byte from 0 to 255 is shown with. */
    int glyph(int code) {
        return Byte.toUnsignedInt(glyphs[code]);
    }

    /** The byte that a glyph from 0 to 255 is pasted as. */
    public int code(int glyph) {
        return Byte.toUnsignedInt(codes[glyph]);
    }
}
