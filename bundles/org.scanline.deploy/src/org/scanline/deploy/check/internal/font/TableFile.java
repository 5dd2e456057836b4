package org.scanline.deploy.check.internal.font;

import java.util.List;
import org.scanline.font.BitmapFont;
import org.scanline.font.UnicodeTables;
import org.scanline.font.design.Fit;
import org.scanline.formats.FileNames;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Formats;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

/** A Unicode table in a file of its own, as {@code setfont -u} loads it. The checks ask only whether it can be read. */
public final class TableFile implements Format<Source> {
    public static final Formats<Source> FORMATS = new Formats<>("Unicode table", List.of(new TableFile()));

    private TableFile() {}

    @Override
    public String id() {
        return "unimap";
    }

    @Override
    public String title() {
        return "Unicode table";
    }

    @Override
    public List<String> suffixes() {
        return List.of("sfm", "uni");
    }

    /** Many tables read as screen maps too, so the name decides. */
    @Override
    public Match recognises(Source source) {
        return suffixes().contains(FileNames.suffix(source.name())) ? Match.LIKELY : Match.NO;
    }

    @Override
    public Source read(Source source, Report report) throws FormatException {
        UnicodeTables.apply(BitmapFont.blank(1, 1, Fit.LARGE), source, report);
        return source;
    }

    @Override
    public byte[] write(Source value, Options options, Report report) {
        return value.bytes();
    }
}
