package org.scanline.font.internal;

import org.scanline.font.FileDetails;

/** Details of a glyph that can hold ink outside its cell, which only the format that read it writes again. */
public interface Overflow extends FileDetails {
    boolean overflows();
}
