package org.scanline.palette.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.formats.Suggestions;
import org.scanline.formats.Text;
import org.scanline.palette.Depth;
import org.scanline.palette.Palette;
import org.scanline.palette.Rgb;
import org.scanline.palette.TextColour;

/** A script of pcvt's {@code scon -p} commands, which address the DAC and have six bits a channel. */
public final class SconFormat extends TextFormat {
    private static final Pattern COMMAND = Pattern.compile("^[ \\t]*+(?:/[\\w/]*/)?scon[ \\t]", Pattern.MULTILINE);
    private static final Pattern OPTION = Pattern.compile("\\s-p\\s*+[\"']?([^\\s\"';&|]+)|\\s#.*");
    private static final Pattern ENTRY = Pattern.compile("(\\w+)[,:](\\w+,\\w+,\\w+)");

    public SconFormat() {
        super("scon", "pcvt scon commands", "scon", "sh");
    }

    @Override
    public boolean sharesFiles() {
        return true;
    }

    @Override
    public Optional<Depth> depth() {
        return Optional.of(Depth.VGA_DAC);
    }

    @Override
    Match match(String content) {
        boolean fits = content.contains("scon")
                && content.contains("-p")
                && COMMAND.matcher(content).find();
        return fits ? Match.LIKELY : Match.NO;
    }

    @Override
    Settings scan(Source source, Report report) throws FormatException {
        Settings settings = Settings.ofLines(Palette.VGA, SconFormat::line);
        boolean continued = false;
        for (Text.Line each : filledLines(source)) {
            Word line = new Word(each.text(), each.offset());
            boolean scon = continued || COMMAND.matcher(line.text()).lookingAt();
            continued = scon && line.text().endsWith("\\");
            Matcher option = OPTION.matcher(line.text());
            while (scon && option.find() && option.group(1) != null) {
                if (option.group(1).equals("default")) {
                    settings.reset();
                } else if (!option.group(1).equals("list")) {
                    set(settings, line.group(option, 1), source);
                }
            }
        }
        return settings;
    }

    private static void set(Settings settings, Word argument, Source source) throws FormatException {
        Matcher parts = ENTRY.matcher(argument.text());
        if (!parts.matches()) {
            throw argument.error(source, "expected entry,red,green,blue, not " + argument.quoted());
        }
        Word name = argument.group(parts, 1);
        Optional<TextColour> named = TextColour.named(name.text());
        if (named.isEmpty() && !Character.isDigit(name.text().charAt(0))) {
            List<String> names = TextColour.ALL.stream().map(TextColour::word).toList();
            throw name.error(source, "unknown colour " + name.quoted() + Suggestions.hint(name.text(), names));
        }
        int entry = named.isPresent() ? named.get().vga() : Palette.biosPlace(name.level(source));
        Word value = argument.group(parts, 2);
        int rgb = 0;
        for (Word level : value.split()) {
            if (level.level(source) > Rgb.MAX_SIX_BIT) {
                throw level.error(source, "expected a level from 0 to 63, not " + level.quoted());
            }
            rgb = rgb << Byte.SIZE | Rgb.widen(level.level(source));
        }
        if (entry >= TextColour.COUNT) {
            settings.defaultTo(WholeDac.DEFAULTS);
        }
        settings.set(entry, rgb, (patch, changed) -> patch.replace(value.start(), value.end(), levels(changed)));
    }

    @Override
    SortedMap<Integer, Integer> kept(Palette palette, Report report) {
        int count = Math.min(palette.size(), Palette.DAC_ENTRIES);
        Losses.entriesFrom(count, palette, report);
        Losses.themeColours(palette, report);
        Losses.lowBits(Arrays.stream(palette.entries(), 0, count), report);
        SortedMap<Integer, Integer> colours = new TreeMap<>();
        IntStream.range(0, count).forEach(entry -> colours.put(entry, Depth.VGA_DAC.shown(palette.entry(entry))));
        return colours;
    }

    @Override
    String compose(Palette palette, Options options, Report report) {
        return "#!/bin/sh\n" + each(palette, report, SconFormat::line);
    }

    private static String line(int entry, int rgb) {
        String name = entry < TextColour.COUNT ? TextColour.ofVga(entry).word() : "" + Palette.biosPlace(entry);
        return "scon -p " + name + "," + levels(rgb) + "\n";
    }

    private static String levels(int rgb) {
        return Rgb.narrow(Rgb.red(rgb)) + "," + Rgb.narrow(Rgb.green(rgb)) + "," + Rgb.narrow(Rgb.blue(rgb));
    }

    /** Made on first use, which few runs come to. */
    private static final class WholeDac {
        static final Palette DEFAULTS = Palette.ofBiosDac(Palette.VGA.biosDac());
    }
}
