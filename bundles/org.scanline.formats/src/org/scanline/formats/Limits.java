package org.scanline.formats;

/** Ceilings far above any real file, so that a damaged or hostile one is refused before it fills the heap. */
public final class Limits {
    /** Of a file, and again of what it unpacks to. */
    public static final int FILE_BYTES = 64 << 20;

    public static final int GLYPHS = 1 << 18;

    /** Of a glyph's width and of its height. */
    public static final int CELL_PIXELS = 256;

    public static final int INCLUDE_DEPTH = 20;

    /** Of wrappers around a file, and of brackets within one. */
    public static final int NESTING = 32;

    /** Further warnings about the same file are dropped. */
    public static final int DIAGNOSTICS = 1000;

    private Limits() {}
}
