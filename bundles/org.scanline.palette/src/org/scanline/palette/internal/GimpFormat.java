package org.scanline.palette.internal;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.palette.Palette;
import org.scanline.palette.Rgb;
import org.scanline.palette.TextColour;

/** The palettes of GIMP, Inkscape, Krita and Aseprite. */
public final class GimpFormat extends ListFormat {
    private static final String SIGNATURE = "GIMP Palette";
    private static final Pattern HEADER = Pattern.compile("(?i)#.*|(?:Name|Columns|Channels)\\s*:.*");
    private static final Pattern NAME = Pattern.compile("(?i)Name\\s*:\\s*(.*)");

    public GimpFormat() {
        super("gpl", "GIMP palette", "gpl");
    }

    @Override
    Match match(String content) {
        return firstLine(content).equalsIgnoreCase(SIGNATURE) ? Match.CERTAIN : Match.NO;
    }

    @Override
    List<Word> colourLines(Source source) throws FormatException {
        if (match(source.text().content()) == Match.NO) {
            throw source.error(Place.line(1, 1), "expected '" + SIGNATURE + "'");
        }
        return filledLines(source).stream()
                .skip(1)
                .map(Word::of)
                .filter(line -> !HEADER.matcher(line.text()).matches())
                .toList();
    }

    @Override
    void readHeader(Source source, Settings settings, Report report) {
        List<Word> lines = filledLines(source).stream().map(Word::of).toList();
        settings.name("", (patch, name) -> patch.insert(lines.get(0).end(), "\n" + nameLine(name)));
        for (Word line : lines) {
            Matcher name = NAME.matcher(line.text());
            if (name.matches()) {
                settings.name(
                        name.group(1), (patch, other) -> patch.replace(line.start(), line.end(), nameLine(other)));
            }
        }
    }

    @Override
    void recount(Source source, Patch patch, int count) {
        // The header has no count.
    }

    @Override
    String line(Source source, int entry, int rgb) {
        return line(entry, rgb, source.head(1000).contains("Channels: RGBA") ? " 255" : "");
    }

    @Override
    String compose(Palette palette, Options options, Report report) throws FormatException {
        String header = palette.name().isEmpty() ? "" : nameLine(palette.name()) + "\nColumns: 8\n";
        Order order = Order.chosen(options, Order.ANSI, report);
        return SIGNATURE + "\n" + header + "#\n" + lines(palette, order, report, (entry, rgb) -> line(entry, rgb, ""));
    }

    private static String nameLine(String name) {
        return "Name: " + name.replaceAll("\\R|\\p{Cntrl}", " ");
    }

    private static String line(int entry, int rgb, String alpha) {
        String name = entry < TextColour.COUNT ? TextColour.ofVga(entry).label() : "entry " + entry;
        return String.format(
                Locale.ROOT, "%3d %3d %3d%s\t%s\n", Rgb.red(rgb), Rgb.green(rgb), Rgb.blue(rgb), alpha, name);
    }
}
