package org.scanline.font.internal.raw;

import java.io.ByteArrayOutputStream;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.Glyph;
import org.scanline.font.internal.Arrangement;
import org.scanline.font.internal.Feature;
import org.scanline.font.internal.FontFormat;
import org.scanline.font.internal.GlyphLayout;
import org.scanline.font.internal.Losses;
import org.scanline.font.internal.Origin;
import org.scanline.font.internal.Settings;
import org.scanline.font.internal.Surplus;
import org.scanline.formats.ByteReader;
import org.scanline.formats.Choice;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

/** Bitmaps without a header: the fonts of syscons, pcvt and OpenBSD, and dumps of ROMs and of VGA memory. */
public final class RawFormat extends FontFormat {
    private record Details(GlyphLayout layout, int count, Surplus before, Surplus after) implements Origin {
        @Override
        public boolean hasSlots() {
            return true;
        }

        @Override
        public List<String> extras() {
            return Surplus.extras(before, after);
        }
    }

    public RawFormat() {
        super("raw", "Raw font", "fnt", "raw", "f08", "f14", "f16", "08", "14", "16", "808", "810", "814", "816");
    }

    @Override
    public Match recognises(Source source) {
        if (Settings.of(source).has(FontFormats.HEIGHT) || RawGuess.fits(source)) {
            return Match.POSSIBLE;
        }
        return RawGuess.isText(source) ? Match.NO : byNameOnly(source);
    }

    @Override
    public List<Choice> choices(Source source) {
        List<Choice> choices = new ArrayList<>(List.of(Settings.codePageChoice(source)));
        choices.addAll(RawGeometry.choices(source));
        return choices;
    }

    @Override
    public BitmapFont read(Source source, Report report) throws FormatException {
        RawGeometry geometry = RawGeometry.of(source);
        GlyphLayout layout = geometry.layout();
        ByteReader in = new ByteReader(source, ByteOrder.LITTLE_ENDIAN);
        Surplus before = Surplus.read(in, geometry.offset(), "the offset");
        List<Glyph> glyphs = layout.read(in, geometry.count(), report);
        Surplus after = Surplus.read(in, in.remaining(), "the end");
        return BitmapFont.of(layout.width(), layout.height(), glyphs)
                .withCodePage(Settings.codePage(source))
                .withDetails(new Details(layout, glyphs.size(), before, after));
    }

    @Override
    public byte[] write(BitmapFont value, Options options, Report report) throws FormatException {
        BitmapFont font = Arrangement.byCodePage(value, Details.class, options, report);
        Losses.allBut(EnumSet.of(Feature.SLOTS, Feature.UNMAPPED_GLYPHS), Details.class, font, report);
        Details file = font.details(Details.class)
                .orElse(new Details(
                        GlyphLayout.packed(font.width(), font.height()),
                        Arrangement.SMALL,
                        Surplus.NONE,
                        Surplus.NONE));
        // Readers take the height from the size, so any other count makes a font of another height.
        int usual = font.size() == file.count() ? file.count() : Arrangement.SMALL;
        int count = new Settings(options, report.file()).number(FontFormats.COUNT, usual, 1, Limits.GLYPHS);
        Losses.slotsFrom(count, font, report);
        if (font.width() != Byte.SIZE && font.details(Details.class).isEmpty()) {
            report.lose("the cell's width of " + font.width() + ", which must be given to read the file");
        }
        if (font.details(Details.class).isEmpty()) {
            Losses.codePage(font, report);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        file.before().writeTo(out);
        file.layout().orPackedFor(font).write(font.glyphs(), count, out);
        file.after().writeTo(out);
        return out.toByteArray();
    }
}
