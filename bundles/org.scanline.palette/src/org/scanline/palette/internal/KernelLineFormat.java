package org.scanline.palette.internal;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.palette.Palette;
import org.scanline.palette.Rgb;
import org.scanline.palette.TextColour;

/** Linux's {@code vt.default_red=} and its two companions, anywhere in a command line or a boot loader's file. */
public final class KernelLineFormat extends TextFormat {
    private static final String PREFIX = "vt.default_";
    private static final List<String> CHANNELS = List.of("red", "grn", "blu");
    private static final Pattern PARAMETER = Pattern.compile("\\bvt\\.default[_-](red|grn|blu)=([^\\s\"']*)");
    private static final Pattern GRUB_LINE = Pattern.compile("GRUB_CMDLINE_LINUX(?:_DEFAULT)?=([\"'])(.*)\\1");

    public KernelLineFormat() {
        super("linux-cmdline", "Linux kernel parameters", "cmdline");
    }

    @Override
    public boolean sharesFiles() {
        return true;
    }

    @Override
    Match match(String content) {
        return content.contains("vt.default") && PARAMETER.matcher(content).find() ? Match.LIKELY : Match.NO;
    }

    /** A boot loader's file may repeat the parameters for each kernel: the last are read, and all are changed. */
    @Override
    Settings scan(Source source, Report report) throws FormatException {
        List<Parameter> parameters = parameters(source);
        int[] colours = Palette.VGA.entries();
        int given = 0;
        for (Parameter parameter : parameters) {
            List<Word> levels = parameter.value().split();
            if (levels.size() > TextColour.COUNT) {
                throw levels.get(TextColour.COUNT).error(source, "the kernel takes 16 levels, not " + levels.size());
            }
            for (int number = 0; number < levels.size(); number++) {
                int entry = Settings.entryOfAnsi(number);
                colours[entry] = Rgb.withChannel(
                        colours[entry], parameter.channel(), levels.get(number).level(source));
            }
            given = Math.max(given, levels.size());
        }
        Settings settings = new Settings(Palette.VGA, (patch, missing) -> {});
        for (int number = 0; number < given; number++) {
            settings.set(Settings.entryOfAnsi(number), colours[Settings.entryOfAnsi(number)], (patch, rgb) -> {});
        }
        return settings;
    }

    @Override
    String compose(Palette palette, Options options, Report report) {
        Losses.name(palette, report);
        return spelt(kept(palette, report), IntStream.range(0, Rgb.CHANNELS)) + "\n";
    }

    /** A colour is spread over three lists, so the lists change whole instead of colour by colour. */
    @Override
    void change(Settings settings, Source file, Patch patch, SortedMap<Integer, Integer> colours)
            throws FormatException {
        List<Parameter> parameters = parameters(file);
        if (parameters.isEmpty()) {
            int at = endOfCommandLine(file);
            boolean first = at == 0 || "\"'".indexOf(patch.original().charAt(at - 1)) >= 0;
            patch.insert(at, (first ? "" : " ") + spelt(colours, IntStream.range(0, Rgb.CHANNELS)));
            return;
        }
        Map<Integer, Integer> before = Settings.coloursOf(settings.palette(), false);
        IntPredicate changed = c -> !SetvtrgbFormat.levels(before, c).equals(SetvtrgbFormat.levels(colours, c));
        for (Parameter parameter : parameters) {
            if (changed.test(parameter.channel())) {
                parameter.rewrite(patch, List.copyOf(colours.values()), file);
            }
        }
        String added = spelt(
                colours,
                IntStream.range(0, Rgb.CHANNELS)
                        .filter(changed)
                        .filter(channel -> parameters.stream().noneMatch(parameter -> parameter.channel() == channel)));
        if (!added.isEmpty()) {
            patch.insert(parameters.get(parameters.size() - 1).value().end(), " " + added);
        }
    }

    private static int endOfCommandLine(Source file) throws FormatException {
        List<Word> lines = activeLines(file);
        for (Word line : lines) {
            Matcher grub = GRUB_LINE.matcher(line.text());
            if (grub.matches()) {
                return line.group(grub, 2).end();
            }
        }
        if (lines.size() > 1) {
            throw file.error(
                    Place.NOWHERE,
                    "cannot tell which line is the kernel's command line; add " + PREFIX
                            + "red=0 to it, and save again");
        }
        return lines.isEmpty() ? 0 : lines.get(0).end();
    }

    private static String spelt(Map<Integer, Integer> colours, IntStream channels) {
        return channels.mapToObj(c -> PREFIX + CHANNELS.get(c) + "=" + SetvtrgbFormat.levels(colours, c))
                .collect(Collectors.joining(" "));
    }

    private static List<Word> activeLines(Source source) {
        return filledLines(source).stream()
                .map(Word::of)
                .filter(line -> !line.text().startsWith("#"))
                .toList();
    }

    private static List<Parameter> parameters(Source source) {
        return activeLines(source).stream()
                .flatMap(line -> PARAMETER
                        .matcher(line.text())
                        .results()
                        .map(match -> new Parameter(CHANNELS.indexOf(match.group(1)), line.group(match, 2))))
                .toList();
    }

    private record Parameter(int channel, Word value) {
        void rewrite(Patch patch, List<Integer> colours, Source file) throws FormatException {
            List<Word> levels = value.split();
            int end = levels.isEmpty()
                    ? value.start()
                    : levels.get(levels.size() - 1).end();
            for (int number = 0; number < colours.size(); number++) {
                int level = Rgb.channel(colours.get(number), channel);
                if (number < levels.size()) {
                    levels.get(number).rewriteLevel(patch, levels.get(number).level(file), level);
                } else {
                    patch.insert(end, (number == 0 ? "" : ",") + level);
                }
            }
        }
    }
}
