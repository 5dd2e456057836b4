package org.scanline.palette.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.formats.Text;
import org.scanline.palette.Palette;
import org.scanline.palette.Rgb;
import org.scanline.palette.TextColour;

/** Lines of {@code index#rrggbb}, for setcolors and vtcol. */
public final class SetcolorsFormat extends TextFormat {
    private static final Pattern LINE = Pattern.compile("(\\d{1,9})\\s*(#\\w*).*");

    public SetcolorsFormat() {
        super("setcolors", "setcolors and vtcol", "setcolors");
    }

    @Override
    Match match(String content) {
        return firstLine(content).matches("\\d\\d?#\\p{XDigit}{6}\\b.*") ? Match.LIKELY : Match.NO;
    }

    @Override
    Settings scan(Source source, Report report) throws FormatException {
        Settings settings = Settings.ofLines(Palette.VGA, SetcolorsFormat::line);
        for (Text.Line each : filledLines(source)) {
            Word line = Word.of(each);
            Matcher colour = LINE.matcher(line.text());
            if (colour.matches() && Integer.parseInt(colour.group(1)) < TextColour.COUNT) {
                line.group(colour, 2).setHex(settings, Settings.entryOfAnsi(Integer.parseInt(colour.group(1))), source);
            } else if (!line.text().startsWith("#")) {
                throw line.error(source, "expected a number from 0 to 15 and #rrggbb, not " + line.quoted());
            }
        }
        return settings;
    }

    @Override
    String compose(Palette palette, Options options, Report report) {
        return each(palette, report, SetcolorsFormat::line);
    }

    private static String line(int entry, int rgb) {
        return Settings.ansiOfEntry(entry) + Rgb.hex(rgb) + "\n";
    }
}
