package org.scanline.font.internal.x11;

import org.scanline.font.BitmapFont;
import org.scanline.font.internal.FontFormat;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

/** The Portable Compiled Format, which X servers load. It is read as the BDF font that it was compiled from. */
public final class PcfFormat extends FontFormat {
    public PcfFormat() {
        super("pcf", "PCF font", "pcf");
    }

    @Override
    public Match recognises(Source source) {
        return PcfTables.startsIn(source) ? Match.CERTAIN : byNameOnly(source);
    }

    @Override
    public BitmapFont read(Source source, Report report) throws FormatException {
        return new PcfReader(source).read(report);
    }

    @Override
    public boolean canWrite() {
        return false;
    }

    @Override
    public byte[] write(BitmapFont font, Options options, Report report) throws FormatException {
        throw report.refusal("PCF fonts can be read but not written; write BDF and compile it with bdftopcf");
    }
}
