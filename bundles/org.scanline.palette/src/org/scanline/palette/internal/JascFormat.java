package org.scanline.palette.internal;

import java.util.List;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.palette.Palette;
import org.scanline.palette.Rgb;

/** The palettes of Paint Shop Pro. */
public final class JascFormat extends ListFormat {
    private static final String SIGNATURE = "JASC-PAL";
    private static final int COUNT_LINE = 2;

    public JascFormat() {
        super("jasc", "JASC palette", "pal");
    }

    @Override
    Match match(String content) {
        return firstLine(content).equalsIgnoreCase(SIGNATURE) ? Match.CERTAIN : Match.NO;
    }

    @Override
    List<Word> colourLines(Source source) throws FormatException {
        List<Word> lines = filledLines(source).stream().map(Word::of).toList();
        if (lines.size() <= COUNT_LINE || !lines.get(0).text().equalsIgnoreCase(SIGNATURE)) {
            throw source.error(Place.line(1, 1), "expected '" + SIGNATURE + "', '0100' and the number of colours");
        }
        Word count = lines.get(COUNT_LINE);
        List<Word> colours = lines.subList(COUNT_LINE + 1, lines.size());
        if (!count.text().matches("\\d{1,9}")) {
            throw count.error(source, "expected the number of colours, not " + count.quoted());
        }
        if (Integer.parseInt(count.text()) > colours.size()) {
            throw count.error(source, "the file promises " + count.text() + " colours but has " + colours.size());
        }
        return colours;
    }

    @Override
    void readHeader(Source source, Settings settings, Report report) throws FormatException {
        Word count = count(source);
        int found = colourLines(source).size();
        if (Integer.parseInt(count.text()) < found) {
            report.warn(
                    source.text().placeOf(count.start()), "the file has " + found + " colours, not " + count.text());
        }
    }

    @Override
    void recount(Source source, Patch patch, int count) {
        patch.replace(count(source).start(), count(source).end(), Integer.toString(count));
    }

    @Override
    String line(Source source, int entry, int rgb) {
        return line(rgb);
    }

    @Override
    String compose(Palette palette, Options options, Report report) throws FormatException {
        Losses.name(palette, report);
        String colours = lines(palette, Order.chosen(options, Order.ANSI, report), report, (entry, rgb) -> line(rgb));
        return (SIGNATURE + "\n0100\n" + palette.size() + "\n" + colours).replace("\n", "\r\n");
    }

    private static Word count(Source source) {
        return Word.of(filledLines(source).get(COUNT_LINE));
    }

    private static String line(int rgb) {
        return Rgb.red(rgb) + " " + Rgb.green(rgb) + " " + Rgb.blue(rgb) + "\n";
    }
}
