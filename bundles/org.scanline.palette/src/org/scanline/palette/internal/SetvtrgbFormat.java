package org.scanline.palette.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.palette.Palette;
import org.scanline.palette.Rgb;
import org.scanline.palette.TextColour;

/** The two forms that kbd's setvtrgb reads. */
public abstract class SetvtrgbFormat extends TextFormat {
    SetvtrgbFormat(String id, String title) {
        super(id, title, "vtrgb");
    }

    /** One channel of the sixteen colours, as setvtrgb and the kernel list it. */
    static String levels(Map<Integer, Integer> colours, int channel) {
        return colours.values().stream()
                .map(rgb -> Integer.toString(Rgb.channel(rgb, channel)))
                .collect(Collectors.joining(","));
    }

    /** The file's lines; one of another length is an error. */
    static List<Word> lines(Source source, int count, String what) throws FormatException {
        List<Word> lines = filledLines(source).stream().map(Word::of).toList();
        if (lines.size() != count) {
            Place place = lines.size() > count
                    ? source.text().placeOf(lines.get(count).start())
                    : Place.NOWHERE;
            throw source.error(place, "setvtrgb needs " + count + " lines of " + what + ", not " + lines.size());
        }
        return lines;
    }

    /** Three lines of sixteen levels, which every version takes. */
    public static final class Decimal extends SetvtrgbFormat {
        public Decimal() {
            super("setvtrgb", "setvtrgb, decimal");
        }

        @Override
        Match match(String content) {
            return firstLine(content).matches("(\\d+\\s*,\\s*){7}[\\d,\\s]*") ? Match.LIKELY : Match.NO;
        }

        @Override
        Settings scan(Source source, Report report) throws FormatException {
            List<List<Word>> channels = new ArrayList<>();
            for (Word line : lines(source, Rgb.CHANNELS, "levels (red, green, blue)")) {
                List<Word> levels = line.split();
                if (levels.size() != TextColour.COUNT) {
                    throw line.error(source, "expected 16 levels in this line, not " + levels.size());
                }
                channels.add(levels);
            }
            Settings settings = Settings.complete();
            for (TextColour colour : TextColour.ALL) {
                List<Word> levels =
                        channels.stream().map(line -> line.get(colour.ansi())).toList();
                Word.setLevels(settings, colour.vga(), levels, source);
            }
            if (!new String(source.bytes(), StandardCharsets.ISO_8859_1)
                    .matches("(?:(?:\\s*+\\d++,){15}\\s*+\\d++\n){3}\\s*")) {
                report.warn(
                        Place.NOWHERE,
                        "setvtrgb would refuse this file: it needs plain ASCII, no blank after a "
                                + "number, and a bare line feed at the end of every line");
            }
            return settings;
        }

        @Override
        String compose(Palette palette, Options options, Report report) {
            Losses.name(palette, report);
            Map<Integer, Integer> colours = kept(palette, report);
            return levels(colours, 0) + "\n" + levels(colours, 1) + "\n" + levels(colours, 2) + "\n";
        }
    }

    /** Sixteen lines of {@code #rrggbb}. */
    public static final class Hex extends SetvtrgbFormat {
        public Hex() {
            super("setvtrgb-hex", "setvtrgb, hexadecimal");
        }

        @Override
        Match match(String content) {
            return firstLine(content).matches("#\\p{XDigit}{6}") ? Match.LIKELY : Match.NO;
        }

        @Override
        Settings scan(Source source, Report report) throws FormatException {
            List<Word> lines = lines(source, TextColour.COUNT, "#rrggbb");
            Settings settings = Settings.complete();
            for (TextColour colour : TextColour.ALL) {
                lines.get(colour.ansi()).setHex(settings, colour.vga(), source);
            }
            if (!source.startsWith('#')) {
                report.warn(Place.line(1, 1), "setvtrgb would refuse this file: its first byte must be '#'");
            }
            return settings;
        }

        @Override
        String compose(Palette palette, Options options, Report report) {
            return each(palette, report, (entry, rgb) -> Rgb.hex(rgb) + "\n");
        }
    }
}
