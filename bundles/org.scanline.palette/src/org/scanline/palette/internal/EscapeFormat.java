package org.scanline.palette.internal;

import java.util.Map;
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

/** The Linux console's {@code ESC ] P} sequences, as they are or spelt out in a shell script. */
public final class EscapeFormat extends TextFormat {
    private static final String ESC = "\033";
    private static final Pattern SEQUENCE =
            Pattern.compile("(\\x1b|\\\\(?:[eE]|0?033|x1[bB]|u001[bB]))\\\\?](?:R|P(\\p{XDigit})(\\w{0,6}))");

    private final boolean script;

    private EscapeFormat(boolean script, String id, String title, String suffix) {
        super(id, title, suffix);
        this.script = script;
    }

    public static EscapeFormat sequences() {
        return new EscapeFormat(false, "linux-osc", "Linux escape sequences", "esc");
    }

    public static EscapeFormat script() {
        return new EscapeFormat(true, "linux-script", "Linux escape sequences in a shell script", "sh");
    }

    @Override
    Match match(String content) {
        boolean fits = content.contains("]P")
                && content.contains(ESC + "]P") != script
                && SEQUENCE.matcher(content).find();
        return fits ? Match.LIKELY : Match.NO;
    }

    @Override
    Settings scan(Source source, Report report) throws FormatException {
        Settings settings = new Settings(Palette.VGA, (patch, colours) -> patch.appendLines(whole(colours)));
        for (Text.Line each : filledLines(source)) {
            Word line = Word.of(each);
            Matcher sequence = SEQUENCE.matcher(line.text());
            while (!(script && line.text().startsWith("#")) && sequence.find()) {
                if (sequence.group(2) == null) {
                    settings.reset();
                    continue;
                }
                Word digits = line.group(sequence, 3);
                String escape = sequence.group(1);
                digits.setHex(settings, Settings.entryOfAnsi(Integer.parseInt(sequence.group(2), 16)), source);
                settings.addBy((patch, colours) -> patch.insert(
                        digits.end(), Settings.joined(colours, (entry, rgb) -> sequence(escape, entry, rgb))));
            }
        }
        return settings;
    }

    @Override
    String compose(Palette palette, Options options, Report report) {
        Losses.name(palette, report);
        return (script ? "#!/bin/sh\n" : "") + whole(kept(palette, report));
    }

    /** Other terminals would wait for a terminator, and text keeps its old colours until it is drawn again. */
    private String whole(Map<Integer, Integer> colours) {
        if (!script) {
            return Settings.joined(colours, (entry, rgb) -> sequence(ESC, entry, rgb));
        }
        return "if [ \"$TERM\" = linux ]; then\n"
                + Settings.joined(colours, (entry, rgb) -> "    printf '" + sequence("\\033", entry, rgb) + "'\n")
                + "    clear\nfi\n";
    }

    private static String sequence(String escape, int entry, int rgb) {
        return escape + "]P" + "0123456789ABCDEF".charAt(Settings.ansiOfEntry(entry))
                + Rgb.hex(rgb).substring(1);
    }
}
