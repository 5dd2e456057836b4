package org.scanline.font;

import java.util.List;
import org.scanline.font.internal.Arrangement;
import org.scanline.font.internal.bsd.VfntFormat;
import org.scanline.font.internal.bsd.WsfFormat;
import org.scanline.font.internal.code.ArrayFormat;
import org.scanline.font.internal.cpi.CpiFormat;
import org.scanline.font.internal.dec.SoftFontFormat;
import org.scanline.font.internal.hex.HexFontFormat;
import org.scanline.font.internal.psf.PsfFormat;
import org.scanline.font.internal.psf.TextTableFormat;
import org.scanline.font.internal.raw.RawFormat;
import org.scanline.font.internal.sheet.SheetFormat;
import org.scanline.font.internal.x11.BdfFormat;
import org.scanline.font.internal.x11.PcfFormat;
import org.scanline.font.internal.yaff.YaffFormat;
import org.scanline.formats.CodePage;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Formats;
import org.scanline.formats.Report;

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

    /** The option that gives the number of glyphs in each row of a sheet. */
    public static final String COLUMNS = "columns";

    /** The option that gives the number of pixels between the glyphs of a sheet. */
    public static final String GAP = "gap";

    /** The option that gives the number of pixels around the glyphs of a sheet. */
    public static final String MARGIN = "margin";

    /** The option that gives the name of an array in source code. */
    public static final String SYMBOL = "symbol";

    /** The topic of the warning that a file goes on after its font. */
    public static final String STRAY_BYTES = "stray-bytes";

    /** PC Screen Font, versions 1 and 2. */
    public static final Format<BitmapFont> PSF = new PsfFormat();

    /** Bitmaps without a header, as syscons, pcvt and ROMs have them. */
    public static final Format<BitmapFont> RAW = new RawFormat();

    /** The Bitmap Distribution Format of X11. */
    public static final Format<BitmapFont> BDF = new BdfFormat();

    /** The lines of hexadecimal digits that Unifont and vtfontcvt use. */
    public static final Format<BitmapFont> HEX = new HexFontFormat();

    /** The fonts of FreeBSD's vt. */
    public static final Format<BitmapFont> VFNT = new VfntFormat();

    /** The fonts of NetBSD's wscons. */
    public static final Format<BitmapFont> WSF = new WsfFormat();

    /** Text art with labels. */
    public static final Format<BitmapFont> YAFF = new YaffFormat();

    /** The control strings that load a soft font into a DEC terminal. */
    public static final Format<BitmapFont> DECDLD = SoftFontFormat.decdld();

    /** The 8x10 soft fonts of pcvt's fontedit. */
    public static final Format<BitmapFont> FONTEDIT = SoftFontFormat.fontedit();

    /** A picture of all glyphs in a grid. */
    public static final Format<BitmapFont> PNG = new SheetFormat();

    public static final Formats<BitmapFont> ALL = new Formats<>(
            "font",
            List.of(
                    PSF,
                    BDF,
                    new PcfFormat(),
                    RAW,
                    VFNT,
                    WSF,
                    PNG,
                    CpiFormat.collection(),
                    CpiFormat.singlePage(),
                    HEX,
                    YAFF,
                    DECDLD,
                    FONTEDIT,
                    new TextTableFormat(),
                    ArrayFormat.c(),
                    ArrayFormat.rust(),
                    ArrayFormat.gnuAssembler(),
                    ArrayFormat.nasm()));

    private FontFormats() {}

    /** The font as the 256 slots of a code page, without a table. The report is told which characters fall away. */
    public static BitmapFont inOrderOf(CodePage page, BitmapFont font, Report report) throws FormatException {
        return Arrangement.inOrderOf(page, font, report);
    }
}
