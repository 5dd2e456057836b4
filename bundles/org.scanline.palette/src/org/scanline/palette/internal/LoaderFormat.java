package org.scanline.palette.internal;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.formats.Text;
import org.scanline.palette.BuiltInPalettes;
import org.scanline.palette.Depth;
import org.scanline.palette.Palette;
import org.scanline.palette.Rgb;
import org.scanline.palette.TextColour;

/** The {@code kern.vt.color} lines of FreeBSD's loader.conf. */
public final class LoaderFormat extends TextFormat {
    private static final String PREFIX = "kern.vt.color.";
    private static final Pattern LINE =
            Pattern.compile("kern\\.vt\\.color\\.(\\d{1,9})\\.rgb\\s*=\\s*(?:\"([^\"]*)\"|(\\S*)).*");
    private static final String LEVEL = "0*(?:25[0-5]|2[0-4]\\d|1?\\d?\\d)";
    private static final Pattern LEVELS = Pattern.compile("\\s*+(?:" + LEVEL + "[\\s,]++){2}" + LEVEL + "\\s*");

    public LoaderFormat() {
        super("freebsd-vt", "FreeBSD loader.conf", "conf");
    }

    @Override
    public boolean sharesFiles() {
        return true;
    }

    @Override
    public Optional<Depth> depth() {
        return Optional.of(Depth.WHOLE_PERCENTS);
    }

    @Override
    Match match(String content) {
        return content.contains(PREFIX) ? Match.LIKELY : Match.NO;
    }

    @Override
    Settings scan(Source source, Report report) throws FormatException {
        Settings settings = Settings.ofLines(BuiltInPalettes.FREEBSD_VT, LoaderFormat::line);
        for (Text.Line each : filledLines(source)) {
            Word line = Word.of(each);
            Matcher colour = LINE.matcher(line.text());
            if (!colour.matches()) {
                continue;
            }
            int number = Integer.parseInt(colour.group(1));
            Word value = line.group(colour, colour.group(2) == null ? 3 : 2);
            Place place = each.place(value.start() - each.offset());
            if (number >= TextColour.COUNT) {
                report.warn(place, "vt ignores colour " + number + ": its colours are 0 to 15");
            } else if (value.text().matches("#\\p{XDigit}{6}")) {
                value.setHex(settings, Settings.entryOfAnsi(number), source);
            } else if (LEVELS.matcher(value.text()).matches()) {
                Word.setLevels(settings, Settings.entryOfAnsi(number), value.split(), source);
            } else {
                report.warn(place, "vt ignores " + value.quoted() + "; write #rrggbb or three numbers up to 255");
            }
        }
        return settings;
    }

    @Override
    String compose(Palette palette, Options options, Report report) {
        return each(palette, report, LoaderFormat::line);
    }

    private static String line(int entry, int rgb) {
        return PREFIX + Settings.ansiOfEntry(entry) + ".rgb=\"" + Rgb.hex(rgb) + "\"\n";
    }
}
