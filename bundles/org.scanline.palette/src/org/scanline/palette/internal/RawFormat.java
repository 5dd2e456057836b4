package org.scanline.palette.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.scanline.formats.Choice;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.palette.Palette;
import org.scanline.palette.PaletteFormats;
import org.scanline.palette.Rgb;
import org.scanline.palette.TextColour;

/** Triples of red, green and blue without a header: a dump of the VGA DAC, or an Adobe colour table. */
public final class RawFormat extends PaletteFormat {
    private static final int FULL_SIZE = Palette.DAC_ENTRIES * Rgb.CHANNELS;

    /** Adobe's form ends with the number of colours in use and the transparent one. */
    private static final int ADOBE_SIZE = FULL_SIZE + 4;

    private static final Set<Integer> SIZES =
            Set.of(TextColour.COUNT * Rgb.CHANNELS, Palette.EGA_COLOURS * Rgb.CHANNELS, FULL_SIZE, ADOBE_SIZE);
    private static final String SIX = "6";
    private static final String EIGHT = "8";

    public RawFormat() {
        super("vga", "Raw VGA palette", "pal", "act", "dac");
    }

    @Override
    public Match recognises(Source source) {
        return SIZES.contains(source.size()) && !isText(source) ? Match.POSSIBLE : Match.NO;
    }

    @Override
    public List<Choice> choices(Source source) {
        String depth = source.options().get(PaletteFormats.DEPTH).orElse(guessDepth(source));
        return List.of(
                Order.VGA.choice(source.options()),
                new Choice(PaletteFormats.DEPTH, "Bits per channel", depth, List.of(SIX, EIGHT)));
    }

    @Override
    Palette parse(Source source, Report report) throws FormatException {
        if (!SIZES.contains(source.size())) {
            throw source.error(Place.NOWHERE, "a raw palette has 48, 192, 768 or 772 bytes, not " + source.size());
        }
        boolean sixBit = isSixBit(source.options(), guessDepth(source), report);
        OptionalInt wide = firstWideLevel(source);
        if (sixBit && wide.isPresent()) {
            throw source.error(
                    Place.offset(wide.getAsInt()), "this level is above 63; read the file with a depth of 8");
        }
        byte[] bytes = source.bytes();
        List<Integer> colours = new ArrayList<>();
        for (int position = 0; position < count(source); position++) {
            int start = position * Rgb.CHANNELS;
            colours.add(Rgb.ofChannels(c -> sixBit ? Rgb.widen(bytes[start + c]) : bytes[start + c] & Rgb.MAX));
        }
        return Order.chosen(source.options(), Order.VGA, report).palette(colours);
    }

    @Override
    byte[] create(Palette palette, Options options, Report report) throws FormatException {
        boolean adobe = FileNames.suffix(report.file()).equals("act");
        return fill(new byte[FULL_SIZE], palette, options, adobe ? EIGHT : SIX, report);
    }

    @Override
    byte[] update(Source file, Palette palette, Report report) throws FormatException {
        return fill(file.bytes().clone(), palette, file.options(), guessDepth(file), report);
    }

    private static byte[] fill(byte[] bytes, Palette palette, Options options, String depth, Report report)
            throws FormatException {
        boolean sixBit = isSixBit(options, depth, report);
        List<Integer> colours = Order.chosen(options, Order.VGA, report).list(palette);
        int count = Math.min(colours.size(), Math.min(bytes.length, FULL_SIZE) / Rgb.CHANNELS);
        for (int at = 0; at < count * Rgb.CHANNELS; at++) {
            int level = Rgb.channel(colours.get(at / Rgb.CHANNELS), at % Rgb.CHANNELS);
            bytes[at] = (byte) (sixBit ? Rgb.narrow(level) : level);
        }
        if (sixBit) {
            Losses.lowBits(Arrays.stream(palette.entries(), 0, count), report);
        }
        Losses.entriesFrom(count, palette, report);
        Losses.name(palette, report);
        Losses.themeColours(palette, report);
        return bytes;
    }

    private static int count(Source source) {
        return Math.min(source.size(), FULL_SIZE) / Rgb.CHANNELS;
    }

    private static boolean isSixBit(Options options, String otherwise, Report report) throws FormatException {
        String depth = options.get(PaletteFormats.DEPTH).orElse(otherwise);
        if (!depth.equals(SIX) && !depth.equals(EIGHT)) {
            throw report.refusal("unknown depth '" + depth + "'; use 6 or 8");
        }
        return depth.equals(SIX);
    }

    private static String guessDepth(Source source) {
        return source.size() == ADOBE_SIZE || firstWideLevel(source).isPresent() ? EIGHT : SIX;
    }

    private static OptionalInt firstWideLevel(Source source) {
        return IntStream.range(0, count(source) * Rgb.CHANNELS)
                .filter(at -> (source.bytes()[at] & Rgb.MAX) > Rgb.MAX_SIX_BIT)
                .findFirst();
    }

    /** Lines of text can have one of the sizes by chance. */
    private static boolean isText(Source source) {
        String content = source.text().content();
        return content.indexOf('\n') >= 0
                && content.chars().allMatch(c -> c >= ' ' && c <= '~' || c == '\n' || c == '\r' || c == '\t');
    }
}
