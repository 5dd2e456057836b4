package org.scanline.font;

import java.util.List;
import org.scanline.font.internal.psf.PsfFormat;
import org.scanline.font.internal.raw.RawFormat;
import org.scanline.formats.Format;
import org.scanline.formats.Formats;

/** The file formats of fonts, and the options that they take. */
public final class FontFormats {
    /** The option that gives the cell's width to a file that does not state it. */
    public static final String WIDTH = "width";

    /** The option that gives the cell's height to a file that does not state it. */
    public static final String HEIGHT = "height";

    /** The option that gives the number of glyphs in a raw font or a sheet. */
    public static final String COUNT = "count";

    /** The option that gives the number of bytes before a raw font's first glyph. */
    public static final String OFFSET = "offset";

    /** The option that gives the distance in bytes from one glyph of a raw font to the next. */
    public static final String GLYPH_BYTES = "glyph-bytes";

    /** The option that says which bit of a raw font's bytes is the leftmost pixel: {@code msb} or {@code lsb}. */
    public static final String BIT_ORDER = "bit-order";

    /** The option that swaps ink and paper in a raw font or a sheet: {@code yes} or {@code no}. */
    public static final String INVERT = "invert";

    /** The option that picks one font from a file that has several. */
    public static final String FONT = "font";

    /** The option that names the code page in whose order to write a format that has no Unicode table. */
    public static final String LAYOUT = "layout";

    /** The option that asks for a version of PSF: {@code 1} or {@code 2}. */
    public static final String VERSION = "version";

    /** PC Screen Font, versions 1 and 2. */
    public static final Format<BitmapFont> PSF = new PsfFormat();

    /** Bitmaps without a header, as syscons, pcvt and ROMs have them. */
    public static final Format<BitmapFont> RAW = new RawFormat();

    public static final Formats<BitmapFont> ALL = new Formats<>("font", List.of(PSF, RAW));

    private FontFormats() {}
}
