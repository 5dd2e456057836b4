package org.scanline.font.internal.psf;

import org.scanline.font.BitmapFont;
import org.scanline.font.internal.Arrangement;
import org.scanline.font.internal.WriteOnlyFormat;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.TextStyle;

/** A font's Unicode table alone, as psfxtable and {@code setfont -u} take it. */
public final class TextTableFormat extends WriteOnlyFormat {
    public TextTableFormat() {
        super("table", "Unicode table", "uni", "sfm");
    }

    @Override
    public byte[] write(BitmapFont font, Options options, Report report) throws FormatException {
        Arrangement.requireCharacters(font, report);
        report.lose("the pictures, and all else but the characters of each slot");
        return TextStyle.PLAIN.encode(TextTable.write(font));
    }
}
