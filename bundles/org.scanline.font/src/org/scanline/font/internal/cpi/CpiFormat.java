package org.scanline.font.internal.cpi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.internal.FontFormat;
import org.scanline.font.internal.Origin;
import org.scanline.font.internal.Settings;
import org.scanline.formats.Choice;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Prose;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

/** DOS code page information files, and the single pages that Linux cuts out of them. Each has several fonts. */
public final class CpiFormat extends FontFormat {
    private final boolean single;

    private record Details(int fonts) implements Origin {
        @Override
        public boolean hasSlots() {
            return true;
        }

        @Override
        public List<String> extras() {
            return fonts == 1 ? List.of() : List.of("the file's " + Prose.count(fonts - 1, "other font"));
        }
    }

    private CpiFormat(boolean single, String id, String title, String... suffixes) {
        super(id, title, suffixes);
        this.single = single;
    }

    public static CpiFormat collection() {
        return new CpiFormat(false, "cpi", "DOS code page fonts", "cpi", "cpx");
    }

    public static CpiFormat singlePage() {
        return new CpiFormat(true, "cp", "Linux code page fonts", "cp");
    }

    @Override
    public Match recognises(Source source) {
        if (single) {
            return CpiDirectory.looksLikePage(source) ? Match.LIKELY : byNameOnly(source);
        }
        return CpiDirectory.hasSignature(source) ? Match.CERTAIN : byNameOnly(source);
    }

    @Override
    public List<Choice> choices(Source source) {
        try {
            List<CpiDirectory.Entry> fonts = CpiDirectory.read(source, single);
            List<String> labels = fonts.stream().map(CpiDirectory.Entry::label).toList();
            CpiDirectory.Entry chosen = find(fonts, source).orElse(fonts.get(0));
            List<Choice> choices = new ArrayList<>();
            if (labels.size() > 1) {
                choices.add(new Choice(FontFormats.FONT, "Font", chosen.label(), labels));
            }
            if (chosen.knownPage().isEmpty()) {
                choices.add(Settings.codePageChoice(source));
            }
            return choices;
        } catch (FormatException unreadable) {
            return List.of();
        }
    }

    @Override
    public BitmapFont read(Source source, Report report) throws FormatException {
        List<CpiDirectory.Entry> fonts = CpiDirectory.read(source, single);
        Optional<CpiDirectory.Entry> found = find(fonts, source);
        if (found.isEmpty()) {
            List<String> labels = fonts.stream().map(CpiDirectory.Entry::label).toList();
            throw source.error(Place.NOWHERE, "the file has no such font; it has " + String.join(", ", labels));
        }
        CpiDirectory.Entry entry = found.get();
        Optional<CodePage> page = entry.knownPage();
        if (page.isEmpty() && !Settings.of(source).has(Options.CHARSET)) {
            report.warn(
                    Place.NOWHERE,
                    "code page " + entry.codePage() + " is unknown, so its slots are taken for "
                            + Settings.codePage(source));
        }
        return BitmapFont.of(entry.layout().width(), entry.layout().height(), entry.glyphs(source, report))
                .withCodePage(page.isPresent() ? page.get() : Settings.codePage(source))
                .withDetails(new Details(fonts.size()));
    }

    @Override
    public boolean canWrite() {
        return false;
    }

    @Override
    public byte[] write(BitmapFont font, Options options, Report report) throws FormatException {
        throw report.refusal(title() + " can be read but not written");
    }

    /** The first font that has every word of the option in its label, and the height if one is given. */
    private static Optional<CpiDirectory.Entry> find(List<CpiDirectory.Entry> fonts, Source source)
            throws FormatException {
        String wanted = source.options().get(FontFormats.FONT).orElse("");
        List<String> words = Arrays.stream(wanted.toLowerCase(Locale.ROOT).split("[\\s,]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> word.matches("\\d+") ? "cp" + word : word)
                .toList();
        int height = Settings.of(source).number(FontFormats.HEIGHT, 0, 1, Limits.CELL_PIXELS);
        return fonts.stream()
                .filter(font -> height == 0 || font.layout().height() == height)
                .filter(font -> List.of(font.label().toLowerCase(Locale.ROOT).split(" "))
                        .containsAll(words))
                .findFirst();
    }
}
