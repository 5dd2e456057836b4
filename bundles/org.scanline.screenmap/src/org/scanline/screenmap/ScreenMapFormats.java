package org.scanline.screenmap;

import java.util.List;
import org.scanline.formats.Formats;
import org.scanline.screenmap.internal.LinuxTextFormat;
import org.scanline.screenmap.internal.SlotTableFormat;
import org.scanline.screenmap.internal.UnicodeTableFormat;

/** The file formats of screen maps. */
public final class ScreenMapFormats {
    public static final Formats<ScreenMap> ALL = new Formats<>(
            "screen map", List.of(new SlotTableFormat(), new LinuxTextFormat(), new UnicodeTableFormat()));

    private ScreenMapFormats() {}
}
