package org.scanline.palette;

import org.scanline.formats.Source;

/**
 * The file that a palette belongs in. Writing the palette in this format changes only the colours that differ.
 *
 * @param format the format's id
 */
public record Origin(String format, Source source) {}
