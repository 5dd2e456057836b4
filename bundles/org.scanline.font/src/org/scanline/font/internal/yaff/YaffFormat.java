package org.scanline.font.internal.yaff;

import org.scanline.font.BitmapFont;
import org.scanline.font.internal.FontFormat;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

/** Yet Another Font Format, version 1.0, without its grey and colour extension. */
public final class YaffFormat extends FontFormat {
    private static final int HEAD_BYTES = 32 << 10;

    public YaffFormat() {
        super("yaff", "yaff font", "yaff");
    }

    @Override
    public Match recognises(Source source) {
        boolean afterLabel = false;
        for (String line : source.head(HEAD_BYTES).split("[\r\n]")) {
            if (afterLabel && line.matches("[ \t]+[.@]+\\s*")) {
                return Match.LIKELY;
            }
            afterLabel = line.isBlank() ? afterLabel : line.stripTrailing().endsWith(":");
        }
        return byNameOnly(source);
    }

    @Override
    public BitmapFont read(Source source, Report report) throws FormatException {
        return new YaffReader(source, report).read();
    }

    @Override
    public byte[] write(BitmapFont font, Options options, Report report) throws FormatException {
        return YaffWriter.write(font, report);
    }
}
