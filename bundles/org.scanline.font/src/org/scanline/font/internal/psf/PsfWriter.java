package org.scanline.font.internal.psf;

import java.io.ByteArrayOutputStream;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.internal.Arrangement;
import org.scanline.font.internal.Feature;
import org.scanline.font.internal.GlyphLayout;
import org.scanline.font.internal.Losses;
import org.scanline.font.internal.Settings;
import org.scanline.font.internal.Surplus;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;
import org.scanline.formats.Report;

/** Writes a font in the version that its file had, or else in the oldest one that can hold it. */
final class PsfWriter {
    /** The tallest cell that kbd writes as version 1. */
    private static final int USUAL_HEIGHT_1 = 32;

    private static final int MOST_HEIGHT_1 = 255;

    private PsfWriter() {}

    static byte[] write(BitmapFont value, Settings settings, Report report) throws FormatException {
        Set<Feature> kept = EnumSet.of(Feature.SLOTS, Feature.TABLE, Feature.SEQUENCES, Feature.UNMAPPED_GLYPHS);
        Losses.allBut(kept, PsfDetails.class, value, report);
        Optional<PsfDetails> file = value.details(PsfDetails.class);
        BitmapFont font = arranged(value, file, report);
        int version = version(font, file, settings, report);
        PsfHeader header = header(font, version, file.filter(old -> old.header().version() == version));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        header.writeTo(out);
        header.layout().write(font.glyphs(), font.size(), out);
        if (header.hasTable()) {
            PsfTable.write(font, version, out);
        }
        file.ifPresent(old -> old.after().writeTo(out));
        return out.toByteArray();
    }

    private static BitmapFont arranged(BitmapFont font, Optional<PsfDetails> file, Report report) {
        boolean narrow = font.glyphs().stream().allMatch(glyph -> glyph.bitmap().width() == font.width());
        if (file.isPresent() && narrow && font.size() > 0) {
            return font;
        }
        BitmapFont arranged = Arrangement.forConsole(font).withTable();
        if (arranged.size() > Arrangement.LARGE) {
            report.warn(
                    Place.NOWHERE,
                    "the Linux console takes 256 or 512 glyphs, and this font has " + arranged.size()
                            + "; fit it first to load it there");
        }
        return arranged;
    }

    private static int version(BitmapFont font, Optional<PsfDetails> file, Settings settings, Report report)
            throws FormatException {
        boolean fits = font.width() == Byte.SIZE
                && font.height() <= MOST_HEIGHT_1
                && (font.size() == Arrangement.SMALL || font.size() == Arrangement.LARGE)
                && font.glyphs().stream().allMatch(PsfTable::fitsVersion1);
        int usual = file.map(old -> old.header().version()).orElse(font.height() <= USUAL_HEIGHT_1 ? 1 : 2);
        int version = settings.number(FontFormats.VERSION, fits ? usual : 2, 1, 2);
        if (version == 1 && !fits) {
            throw report.refusal("version 1 holds only 256 or 512 glyphs, 8 pixels wide, of characters below U+FFFE");
        }
        return version;
    }

    private static PsfHeader header(BitmapFont font, int version, Optional<PsfDetails> file) {
        Optional<PsfHeader> old = file.map(PsfDetails::header);
        GlyphLayout layout = old.map(header -> header.layout().orPackedFor(font))
                .orElse(GlyphLayout.packed(font.width(), font.height()));
        // A table of empty entries stays, but one is not made up for a font that goes by a code page.
        boolean table = font.hasTable()
                || font.codePage().isEmpty() && old.map(PsfHeader::hasTable).orElse(false);
        int flags = version == 1
                ? mode(font, table, file)
                : old.map(PsfHeader::flags).orElse(0) & ~PsfHeader.FLAG_TABLE | (table ? PsfHeader.FLAG_TABLE : 0);
        int revision = old.map(PsfHeader::revision).orElse(0);
        return new PsfHeader(
                version,
                flags,
                revision,
                font.size(),
                layout,
                old.map(PsfHeader::rest).orElse(Surplus.NONE));
    }

    private static int mode(BitmapFont font, boolean table, Optional<PsfDetails> file) {
        boolean sequences = PsfTable.hasSequences(font);
        int fresh = !table ? 0 : sequences ? PsfHeader.MODE_SEQUENCES : PsfHeader.MODE_TABLE;
        int mode = file.filter(old -> old.header().hasTable() == table && old.hadSequences() == sequences)
                .map(old -> old.header().flags() & ~PsfHeader.MODE_512)
                .orElse(fresh);
        return mode | (font.size() == Arrangement.LARGE ? PsfHeader.MODE_512 : 0);
    }
}
