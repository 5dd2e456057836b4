package org.scanline.palette;

import java.util.List;
import org.scanline.formats.Formats;
import org.scanline.palette.internal.RawFormat;

/** The file formats of palettes, and the options that they take. */
public final class PaletteFormats {
    /** The option that says how a list of colours is ordered: {@code ansi} or {@code vga}. */
    public static final String ORDER = "order";

    /** The option that gives the bits in each channel of a raw file: {@code 6} or {@code 8}. */
    public static final String DEPTH = "depth";

    /** The option that picks a scheme by name from a file that has several. */
    public static final String SCHEME = "scheme";

    public static final Formats<Palette> ALL = new Formats<>("palette", List.of(new RawFormat()));

    private PaletteFormats() {}
}
