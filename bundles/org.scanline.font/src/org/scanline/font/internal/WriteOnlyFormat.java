package org.scanline.font.internal;

import org.scanline.font.BitmapFont;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

/** A format from which no font can be read back. */
public abstract class WriteOnlyFormat extends FontFormat {
    protected WriteOnlyFormat(String id, String title, String... suffixes) {
        super(id, title, suffixes);
    }

    @Override
    public boolean canRead() {
        return false;
    }

    @Override
    public Match recognises(Source source) {
        return Match.NO;
    }

    @Override
    public BitmapFont read(Source source, Report report) throws FormatException {
        throw source.error(Place.NOWHERE, title() + " can be written but not read");
    }
}
