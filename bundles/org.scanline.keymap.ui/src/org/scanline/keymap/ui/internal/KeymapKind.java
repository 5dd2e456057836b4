package org.scanline.keymap.ui.internal;

import org.scanline.formats.Formats;
import org.scanline.keymap.KeymapFormats;
import org.scanline.ui.FileKind;

/** Lets keymaps open by their content. */
public final class KeymapKind implements FileKind {
    @Override
    public Formats<?> formats() {
        return KeymapFormats.ALL;
    }
}
