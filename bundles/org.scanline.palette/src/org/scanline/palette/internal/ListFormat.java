package org.scanline.palette.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scanline.formats.Choice;
import org.scanline.formats.FormatException;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.palette.Palette;
import org.scanline.palette.Rgb;
import org.scanline.palette.TextColour;

/** A paint program's palette: a header, then any number of colours as three decimals a line, in no stated order. */
abstract class ListFormat extends TextFormat {
    ListFormat(String id, String title, String suffix) {
        super(id, title, suffix);
    }

    /** Checks the header, and gives the lines that are colours. */
    abstract List<Word> colourLines(Source source) throws FormatException;

    /** Sets the name, if the file has one. */
    abstract void readHeader(Source source, Settings settings, Report report) throws FormatException;

    /** Prepares the header for this many colours. */
    abstract void recount(Source source, Patch patch, int count) throws FormatException;

    /** The line of the colour at this palette entry. */
    abstract String line(Source source, int entry, int rgb);

    @Override
    public final List<Choice> choices(Source source) {
        try {
            return List.of(guess(source, colourLines(source)).choice(source.options()));
        } catch (FormatException unreadable) {
            return List.of();
        }
    }

    @Override
    final SortedMap<Integer, Integer> kept(Palette palette, Report report) {
        Losses.themeColours(palette, report);
        SortedMap<Integer, Integer> colours = new TreeMap<>();
        IntStream.range(0, palette.size()).forEach(entry -> colours.put(entry, palette.entry(entry)));
        return colours;
    }

    @Override
    final Settings scan(Source source, Report report) throws FormatException {
        List<Word> lines = colourLines(source);
        Order order = Order.chosen(source.options(), guess(source, lines), report);
        Settings settings = new Settings(Palette.VGA, (patch, missing) -> {
            int count =
                    1 + missing.keySet().stream().mapToInt(order::entry).max().orElse(0);
            recount(source, patch, count);
            patch.appendLines(IntStream.range(lines.size(), count)
                    .map(order::entry)
                    .mapToObj(entry -> line(
                            source,
                            entry,
                            missing.containsKey(entry)
                                    ? Objects.requireNonNull(missing.get(entry))
                                    : Palette.VGA.entry(entry)))
                    .collect(Collectors.joining()));
        });
        for (int position = 0; position < lines.size(); position++) {
            Word.setLevels(settings, order.entry(position), levels(source, lines.get(position)), source);
        }
        readHeader(source, settings, report);
        return settings;
    }

    /** The colours of a new file, in the order that the options ask for. */
    final String lines(Palette palette, Order order, Report report, BiFunction<Integer, Integer, String> line) {
        Losses.themeColours(palette, report);
        return IntStream.range(0, palette.size())
                .map(order::entry)
                .mapToObj(entry -> line.apply(entry, palette.entry(entry)))
                .collect(Collectors.joining());
    }

    private static Order guess(Source source, List<Word> lines) throws FormatException {
        List<Integer> colours = new ArrayList<>();
        for (Word line : lines.subList(0, Math.min(lines.size(), TextColour.COUNT))) {
            List<Word> levels = levels(source, line);
            colours.add(Rgb.of(
                    levels.get(0).level(source),
                    levels.get(1).level(source),
                    levels.get(2).level(source)));
        }
        // The name of the second colour settles it, where it has one.
        String second = lines.size() > 1 ? lines.get(1).text().toLowerCase(Locale.ROOT) : "";
        if (second.matches(".*\\d\\s+(red|blue)")) {
            return second.endsWith("red") ? Order.ANSI : Order.VGA;
        }
        return Order.guess(colours);
    }

    private static List<Word> levels(Source source, Word line) throws FormatException {
        List<Word> words = line.split();
        if (words.size() < Rgb.CHANNELS) {
            throw line.error(source, "expected red, green and blue, not " + line.quoted());
        }
        return words;
    }
}
