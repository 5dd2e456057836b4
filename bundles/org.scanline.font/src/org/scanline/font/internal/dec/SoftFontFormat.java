package org.scanline.font.internal.dec;

import java.util.List;
import java.util.Optional;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.internal.FontFormat;
import org.scanline.formats.Choice;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

/** DECDLD strings in general, and the one-string-a-glyph form of pcvt's fontedit. */
public final class SoftFontFormat extends FontFormat {
    private final boolean fontedit;

    private SoftFontFormat(boolean fontedit, String id, String title, String... suffixes) {
        super(id, title, suffixes);
        this.fontedit = fontedit;
    }

    public static SoftFontFormat decdld() {
        return new SoftFontFormat(false, "decdld", "DEC soft font", "dec", "decdld");
    }

    public static SoftFontFormat fontedit() {
        return new SoftFontFormat(true, "fontedit", "pcvt fontedit font", "dld");
    }

    @Override
    public Match recognises(Source source) {
        Optional<Boolean> isFontedit = LoadString.startsAsFontedit(source);
        if (isFontedit.isEmpty()) {
            return byNameOnly(source);
        }
        return isFontedit.get() == fontedit ? Match.LIKELY : Match.NO;
    }

    @Override
    public List<Choice> choices(Source source) {
        try {
            List<String> sets = SoftFontReader.sets(LoadString.allIn(source));
            String chosen = source.options().get(FontFormats.FONT).orElse(sets.get(0));
            return sets.size() == 1 ? List.of() : List.of(new Choice(FontFormats.FONT, "Font", chosen, sets));
        } catch (FormatException unreadable) {
            return List.of();
        }
    }

    @Override
    public BitmapFont read(Source source, Report report) throws FormatException {
        return SoftFontReader.read(source, fontedit, report);
    }

    @Override
    public byte[] write(BitmapFont font, Options options, Report report) throws FormatException {
        return SoftFontWriter.write(font, fontedit, report);
    }
}
