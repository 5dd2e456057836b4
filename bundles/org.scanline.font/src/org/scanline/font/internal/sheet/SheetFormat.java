package org.scanline.font.internal.sheet;

import java.util.List;
import org.scanline.font.BitmapFont;
import org.scanline.font.internal.FontFormat;
import org.scanline.font.internal.Settings;
import org.scanline.formats.Choice;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

/** A PNG picture of a font's glyphs in a grid. Text chunks say what the picture cannot: the grid and the table. */
public final class SheetFormat extends FontFormat {
    public SheetFormat() {
        super("png", "PNG glyph sheet", "png");
    }

    @Override
    public Match recognises(Source source) {
        return PngChunks.startIn(source) ? Match.CERTAIN : byNameOnly(source);
    }

    @Override
    public List<Choice> choices(Source source) {
        return SheetReader.choices(source);
    }

    @Override
    public BitmapFont read(Source source, Report report) throws FormatException {
        return SheetReader.read(source, report);
    }

    @Override
    public byte[] write(BitmapFont font, Options options, Report report) throws FormatException {
        return SheetWriter.write(font, new Settings(options, report.file()), report);
    }
}
