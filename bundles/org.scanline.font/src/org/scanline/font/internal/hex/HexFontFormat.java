package org.scanline.font.internal.hex;

import org.scanline.font.BitmapFont;
import org.scanline.font.internal.FontFormat;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

/** Unifont's {@code CODE:BITS} lines, and the dialect of vtfontcvt, whose comments give other cell sizes. */
public final class HexFontFormat extends FontFormat {
    private static final int HEAD_BYTES = 16 << 10;

    public HexFontFormat() {
        super("hex", "Hex font", "hex");
    }

    @Override
    public Match recognises(Source source) {
        for (String line : source.head(HEAD_BYTES).split("[\r\n]")) {
            String start = line.strip();
            if (!start.isEmpty() && !start.startsWith("#")) {
                // No other format has a line that is a code and the 32 or more digits of a usual cell.
                if (start.matches("\\p{XDigit}{4,8}:\\p{XDigit}{32,}")) {
                    return Match.CERTAIN;
                }
                boolean glyph = start.matches("\\p{XDigit}{4,8}\\s*:\\s*\\p{XDigit}{8}.*");
                return glyph ? Match.LIKELY : byNameOnly(source);
            }
        }
        return byNameOnly(source);
    }

    @Override
    public BitmapFont read(Source source, Report report) throws FormatException {
        return new HexReader(source, report).read();
    }

    @Override
    public byte[] write(BitmapFont font, Options options, Report report) throws FormatException {
        return HexWriter.write(font, report);
    }
}
