package org.scanline.font.internal;

/** The parts of a font that only some formats can hold. */
public enum Feature {
    NAME,
    BASELINE,
    DEFAULT_GLYPH,
    PROPERTIES,
    COMMENTS,
    GLYPH_NAMES,
    BOLD,
    WIDE,
    SLOTS,
    TABLE,
    SEQUENCES,
    UNMAPPED_GLYPHS
}
