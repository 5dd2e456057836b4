package org.scanline.palette;

import java.util.List;
import java.util.Optional;
import org.scanline.formats.Format;
import org.scanline.formats.Formats;
import org.scanline.palette.internal.Base16Format;
import org.scanline.palette.internal.EscapeFormat;
import org.scanline.palette.internal.GimpFormat;
import org.scanline.palette.internal.ItermFormat;
import org.scanline.palette.internal.JascFormat;
import org.scanline.palette.internal.KernelLineFormat;
import org.scanline.palette.internal.LoaderFormat;
import org.scanline.palette.internal.PaletteFormat;
import org.scanline.palette.internal.RawFormat;
import org.scanline.palette.internal.SconFormat;
import org.scanline.palette.internal.SetcolorsFormat;
import org.scanline.palette.internal.SetvtrgbFormat;
import org.scanline.palette.internal.WindowsTerminalFormat;
import org.scanline.palette.internal.XresourcesFormat;

/** The file formats of palettes, and the options that they take. */
public final class PaletteFormats {
    /** The option that says how a list of colours is ordered: {@code ansi} or {@code vga}. */
    public static final String ORDER = "order";

    /** The option that gives the bits in each channel of a raw file: {@code 6} or {@code 8}. */
    public static final String DEPTH = "depth";

    /** The option that picks a scheme by name from a file that has several. */
    public static final String SCHEME = "scheme";

    public static final Formats<Palette> ALL = new Formats<>(
            "palette",
            List.<Format<Palette>>of(
                    new SetvtrgbFormat.Decimal(),
                    new SetvtrgbFormat.Hex(),
                    EscapeFormat.sequences(),
                    EscapeFormat.script(),
                    new KernelLineFormat(),
                    new SetcolorsFormat(),
                    new LoaderFormat(),
                    new SconFormat(),
                    new ItermFormat(),
                    new WindowsTerminalFormat(),
                    new XresourcesFormat(),
                    new Base16Format(),
                    new GimpFormat(),
                    new RawFormat(),
                    new JascFormat()));

    private PaletteFormats() {}

    /** A plain format that holds all entries of a palette. */
    public static Format<Palette> usualFor(Palette palette) {
        return ALL.byId(palette.size() > TextColour.COUNT ? "gpl" : "setvtrgb").orElseThrow();
    }

    /** The depth of the system that reads a format, if only one does. */
    public static Optional<Depth> depthOf(Format<Palette> format) {
        return format instanceof PaletteFormat own ? own.depth() : Optional.empty();
    }
}
