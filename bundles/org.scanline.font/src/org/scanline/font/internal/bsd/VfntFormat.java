package org.scanline.font.internal.bsd;

import org.scanline.font.BitmapFont;
import org.scanline.font.internal.FontFormat;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

/** The fonts of FreeBSD's vt: a pool of bitmaps, and four maps from characters into it. */
public final class VfntFormat extends FontFormat {
    static final String SIGNATURE = "VFNT0002";

    /** The character that the first bitmap stands for without being mapped. */
    static final int REPLACEMENT = 0xFFFD;

    public VfntFormat() {
        super("vfnt", "FreeBSD vt font", "fnt", "vfnt");
    }

    @Override
    public Match recognises(Source source) {
        return source.startsWith('V', 'F', 'N', 'T') ? Match.CERTAIN : Match.NO;
    }

    @Override
    public BitmapFont read(Source source, Report report) throws FormatException {
        return VfntReader.read(source, report);
    }

    @Override
    public byte[] write(BitmapFont font, Options options, Report report) throws FormatException {
        return VfntWriter.write(font, report);
    }
}
