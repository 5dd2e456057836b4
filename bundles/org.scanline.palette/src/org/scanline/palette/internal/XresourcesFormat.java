package org.scanline.palette.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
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

/** The colours of a terminal in an X resource file. */
public final class XresourcesFormat extends TextFormat {
    private static final Pattern LOOK = Pattern.compile("[*.]color\\d\\d?[ \\t]*:");
    private static final Pattern RESOURCE = Pattern.compile(
            "((?:[\\w*.?-]*[*.])?)(?:color(\\d{1,9})|(foreground|background))\\s*:\\s*([^!]*[^!\\s])?.*");

    public XresourcesFormat() {
        super("xresources", "X resources", "xresources", "xdefaults", "xrdb");
    }

    @Override
    public boolean sharesFiles() {
        return true;
    }

    @Override
    Match match(String content) {
        return content.contains("color") && LOOK.matcher(content).find() ? Match.LIKELY : Match.NO;
    }

    @Override
    boolean isThemed() {
        return true;
    }

    @Override
    Settings scan(Source source, Report report) throws FormatException {
        Settings settings = Settings.ofLines(Palette.VGA, XresourcesFormat::line);
        Preprocessor preprocessor = new Preprocessor(source, report);
        Set<String> terminals = new HashSet<>(Set.of(""));
        List<Resource> resources = new ArrayList<>();
        for (Text.Line each : filledLines(source)) {
            Word line = preprocessor.take(each).orElse(new Word("", 0));
            Matcher match = RESOURCE.matcher(line.text());
            if (!match.matches() || match.group(4) == null) {
                continue;
            }
            String owner = match.group(1).replaceAll("[*.]", "").toLowerCase(Locale.ROOT);
            Word value = line.group(match, 4);
            if (match.group(3) != null) {
                int entry = match.group(3).equals("foreground") ? Settings.FOREGROUND : Settings.BACKGROUND;
                resources.add(new Resource(owner, entry, value, preprocessor.expand(value.text())));
            } else if (Integer.parseInt(match.group(2)) < TextColour.COUNT) {
                int entry = Settings.entryOfAnsi(Integer.parseInt(match.group(2)));
                resources.add(new Resource(owner, entry, value, preprocessor.expand(value.text())));
                terminals.add(owner);
            }
        }
        // A clock or a menu has a background too, but no numbered colours.
        for (Resource resource : resources) {
            if (terminals.contains(resource.owner())) {
                resource.set(settings, source);
            }
        }
        return settings;
    }

    @Override
    String compose(Palette palette, Options options, Report report) {
        return each(palette, report, XresourcesFormat::line);
    }

    private static String line(int entry, int rgb) {
        String name =
                switch (entry) {
                    case Settings.FOREGROUND -> "foreground";
                    case Settings.BACKGROUND -> "background";
                    default -> "color" + Settings.ansiOfEntry(entry);
                };
        return "*." + name + ": " + Rgb.hex(rgb) + "\n";
    }

    private record Resource(String owner, int entry, Word value, String expanded) {
        /** A macro may serve several colours, so a change replaces its use and not its definition. */
        void set(Settings settings, Source source) throws FormatException {
            OptionalInt rgb = XColour.parse(expanded);
            if (rgb.isEmpty()) {
                throw value.error(
                        source,
                        value.quoted() + " is not a colour; write #rrggbb, rgb:r/g/b, the name of "
                                + "an X colour, or a macro that this file defines");
            }
            int start = value.start() + XColour.alphaLength(value.text());
            settings.set(
                    entry, rgb.getAsInt(), (patch, changed) -> patch.replaceHex(start, value.end(), Rgb.hex(changed)));
        }
    }
}
