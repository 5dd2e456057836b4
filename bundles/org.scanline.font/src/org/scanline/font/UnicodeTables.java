package org.scanline.font;

import java.util.List;
import org.scanline.font.internal.psf.TextTable;
import org.scanline.formats.FormatException;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.formats.TextStyle;

/** Unicode tables as the text files of psfxtable and {@code setfont -u}. */
public final class UnicodeTables {
    /** Lower-case suffixes without the dot, the usual one first. */
    public static final List<String> SUFFIXES = List.of("uni", "sfm");

    private UnicodeTables() {}

    /** Replaces the characters of all slots with those of a table. Rules for slots that the font lacks are warned of. */
    public static BitmapFont apply(BitmapFont font, Source table, Report report) throws FormatException {
        return TextTable.read(table, font.size(), report).applyTo(font);
    }

    /** The font's table, or else its code page, in the form that psfxtable writes. */
    public static byte[] write(BitmapFont font) {
        return TextStyle.PLAIN.encode(TextTable.write(font));
    }
}
