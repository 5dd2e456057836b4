package org.scanline.font.internal;

import java.util.List;
import org.scanline.font.FileDetails;

/** Details of a font that other formats need to know about. */
public interface Origin extends FileDetails {
    /** Whether the file numbered its glyphs for a character generator, so that their order must be kept. */
    boolean hasSlots();

    /** What the file had beyond the model, and another format therefore drops; each a noun phrase. */
    default List<String> extras() {
        return List.of();
    }
}
