package org.scanline.keymap;

import java.util.List;
import org.scanline.formats.Formats;

/** The file formats of keymaps, and the options that they take. */
public final class KeymapFormats {
    /** The option that picks an entry of a keycap file by any of its names. */
    public static final String ENTRY = "entry";

    public static final Formats<Keymap> ALL = new Formats<>("keymap", List.of());

    private KeymapFormats() {}
}
