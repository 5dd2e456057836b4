package org.scanline.font.internal.x11;

import java.util.Locale;
import org.scanline.font.BitmapFont;
import org.scanline.font.internal.FontFormat;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

/** Adobe's Bitmap Distribution Format, versions 2.1 and 2.2. */
public final class BdfFormat extends FontFormat {
    private static final int HEAD_BYTES = 4096;

    public BdfFormat() {
        super("bdf", "BDF font", "bdf");
    }

    @Override
    public Match recognises(Source source) {
        for (String line : source.head(HEAD_BYTES).split("[\r\n]")) {
            String start = line.strip().toUpperCase(Locale.ROOT);
            if (start.startsWith("STARTFONT")) {
                return Match.CERTAIN;
            }
            if (!start.isEmpty() && !start.startsWith("COMMENT")) {
                break;
            }
        }
        return byNameOnly(source);
    }

    @Override
    public BitmapFont read(Source source, Report report) throws FormatException {
        return new BdfReader(source, report).read();
    }

    @Override
    public byte[] write(BitmapFont font, Options options, Report report) throws FormatException {
        return BdfWriter.write(font, report);
    }
}
