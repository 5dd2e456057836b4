package org.scanline.screenmap.ui.internal;

import org.scanline.formats.Formats;
import org.scanline.screenmap.ScreenMapFormats;
import org.scanline.ui.FileKind;

/** Lets screen maps open by their content. */
public final class ScreenMapKind implements FileKind {
    @Override
    public Formats<?> formats() {
        return ScreenMapFormats.ALL;
    }
}
