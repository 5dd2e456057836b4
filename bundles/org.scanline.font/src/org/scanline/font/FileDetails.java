package org.scanline.font;

/**
 * What a file said about a font or a glyph beyond its meaning: version, order, spacing, boxes, line endings.
 *
 * <p>Only the format that made the details understands them. Every {@code with} copy carries them along, and they
 * take no part in equality, so an editor need not know of them. Implementations are immutable.
 */
public interface FileDetails {}
