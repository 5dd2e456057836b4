package org.scanline.palette.ui.internal;

import org.scanline.formats.Formats;
import org.scanline.palette.PaletteFormats;
import org.scanline.ui.FileKind;

/** Lets palettes open by their content. */
public final class PaletteKind implements FileKind {
    @Override
    public Formats<?> formats() {
        return PaletteFormats.ALL;
    }
}
