package org.scanline.hardware;

/** One cell as the adapter decodes it. The two colours are text colours, 0 to 15. */
public record CellLook(int glyph, int fontSlot, int attribute, int foreground, int background) {}
