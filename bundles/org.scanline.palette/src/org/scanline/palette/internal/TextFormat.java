package org.scanline.palette.internal;

import java.util.List;
import java.util.SortedMap;
import java.util.function.BiFunction;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.formats.Text;
import org.scanline.formats.TextStyle;
import org.scanline.palette.Palette;
import org.scanline.palette.TextColour;

/** A format whose files are text. It finds the {@link Settings} in a file; reading and saving follow from them. */
abstract class TextFormat extends PaletteFormat {
    private static final int MAX_BYTES = 4 << 20;

    TextFormat(String id, String title, String... suffixes) {
        super(id, title, suffixes);
    }

    abstract Match match(String content);

    abstract Settings scan(Source source, Report report) throws FormatException;

    /** The text of a new file. */
    abstract String compose(Palette palette, Options options, Report report) throws FormatException;

    /** What a file can say of this palette. The report hears of the rest, but for the name. */
    SortedMap<Integer, Integer> kept(Palette palette, Report report) {
        Losses.entriesFrom(TextColour.COUNT, palette, report);
        if (!isThemed()) {
            Losses.themeColours(palette, report);
        }
        return Settings.coloursOf(palette, isThemed());
    }

    /** Makes an existing file set these colours. */
    void change(Settings settings, Source file, Patch patch, SortedMap<Integer, Integer> colours)
            throws FormatException {
        settings.change(patch, colours);
    }

    /** Whether files have a foreground and a background beside the sixteen. */
    boolean isThemed() {
        return false;
    }

    /** A new file without a name that has a line, or other piece of text, for each colour. */
    final String each(Palette palette, Report report, BiFunction<Integer, Integer, String> spelling) {
        Losses.name(palette, report);
        return Settings.joined(kept(palette, report), spelling);
    }

    @Override
    public final Match recognises(Source source) {
        return source.size() > MAX_BYTES ? Match.NO : match(source.text().content());
    }

    @Override
    final Palette parse(Source source, Report report) throws FormatException {
        Settings settings = scanWithinLimit(source, report);
        long count = settings.textColourCount();
        if (settings.isEmpty()) {
            throw source.error(Place.NOWHERE, "the file sets no colours");
        }
        if (count < TextColour.COUNT) {
            report.warn(Place.NOWHERE, "the file sets " + count + " of the 16 text colours; the rest are the defaults");
        }
        return settings.palette();
    }

    @Override
    final byte[] create(Palette palette, Options options, Report report) throws FormatException {
        return TextStyle.PLAIN.encode(compose(palette, options, report));
    }

    @Override
    final byte[] update(Source file, Palette palette, Report report) throws FormatException {
        Settings settings = scanWithinLimit(file, new Report(file.name()));
        Patch patch = new Patch(file.text());
        change(settings, file, patch, kept(palette, report));
        settings.rename(patch, palette, report);
        return patch.applied();
    }

    /** The first line that is not blank, stripped and cut short. */
    static String firstLine(String content) {
        String head = content.substring(0, Math.min(content.length(), 400));
        return head.strip().lines().findFirst().orElse("").strip();
    }

    static List<Text.Line> filledLines(Source source) {
        return source.text().lines().stream()
                .filter(line -> !line.text().isBlank())
                .toList();
    }

    private Settings scanWithinLimit(Source source, Report report) throws FormatException {
        if (source.size() > MAX_BYTES) {
            throw source.error(
                    Place.NOWHERE, "the file is larger than the limit of " + (MAX_BYTES >> 20) + " MiB for a palette");
        }
        return scan(source, report);
    }
}
