package org.scanline.font.internal.psf;

import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.font.internal.FontFormat;
import org.scanline.font.internal.Settings;
import org.scanline.font.internal.Surplus;
import org.scanline.formats.ByteReader;
import org.scanline.formats.Choice;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

/** PC Screen Font, versions 1 and 2, with or without a Unicode table. */
public final class PsfFormat extends FontFormat {
    public PsfFormat() {
        super("psf", "PC Screen Font", "psf", "psfu");
    }

    @Override
    public Match recognises(Source source) {
        if (PsfHeader.startsVersion1(source) || PsfHeader.startsVersion2(source)) {
            return Match.CERTAIN;
        }
        return PartialFonts.isList(source) ? Match.CERTAIN : byNameOnly(source);
    }

    @Override
    public List<Choice> choices(Source source) {
        try {
            boolean hasTable = PsfHeader.read(source, new ByteReader(source, ByteOrder.LITTLE_ENDIAN))
                    .hasTable();
            return hasTable ? List.of() : List.of(Settings.codePageChoice(source));
        } catch (FormatException unreadable) {
            return List.of();
        }
    }

    @Override
    public BitmapFont read(Source source, Report report) throws FormatException {
        return PartialFonts.isList(source) ? PartialFonts.read(source, report) : readWhole(source, report);
    }

    static BitmapFont readWhole(Source source, Report report) throws FormatException {
        ByteReader in = new ByteReader(source, ByteOrder.LITTLE_ENDIAN);
        PsfHeader header = PsfHeader.read(source, in);
        int start = in.position();
        List<Glyph> glyphs = header.layout().read(in, header.count());
        if (header.hasTable()) {
            glyphs = PsfTable.read(in, header.version(), glyphs);
        }
        header.layout().warnOfOverflow(glyphs, header.hasTable(), start, report);
        BitmapFont font = BitmapFont.of(header.layout().width(), header.layout().height(), glyphs);
        PsfDetails details = new PsfDetails(header, PsfTable.hasSequences(font), Surplus.atEnd(in, report));
        return (header.hasTable() ? font : font.withCodePage(Settings.codePage(source))).withDetails(details);
    }

    @Override
    public byte[] write(BitmapFont font, Options options, Report report) throws FormatException {
        return PsfWriter.write(font, new Settings(options, report.file()), report);
    }

    @Override
    public Map<String, Object> describe(BitmapFont font) {
        Map<String, Object> facts = new LinkedHashMap<>();
        Optional<PsfDetails> details = font.details(PsfDetails.class);
        if (details.isPresent()) {
            facts.put("version", details.get().header().version());
            if (details.get().after().size() > 0) {
                facts.put("stray_bytes", details.get().after().size());
            }
        }
        facts.putAll(super.describe(font));
        return facts;
    }
}
