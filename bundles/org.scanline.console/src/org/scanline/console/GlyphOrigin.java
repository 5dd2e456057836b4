package org.scanline.console;

/**
 * Where a glyph on the screen came from.
 *
 * @param key the configuration's key that names the font, such as {@link Setting#FONT}
 * @param slot in that font
 */
public record GlyphOrigin(String key, int slot) {}
