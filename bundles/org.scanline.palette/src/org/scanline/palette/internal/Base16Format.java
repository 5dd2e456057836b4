package org.scanline.palette.internal;

import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.palette.Lch;
import org.scanline.palette.Palette;
import org.scanline.palette.Rgb;
import org.scanline.palette.TextColour;

/** A base16 scheme, flat or with its colours under {@code palette}. Its colours are roles, some used twice. */
public final class Base16Format extends TextFormat {
    private static final Pattern LOOK = Pattern.compile("base0\\p{XDigit}[\"']?[ \\t]*:");

    /** The last digit of the role of each colour, in ANSI order. */
    private static final String ROLES = "08BADEC538BADEC7";

    public Base16Format() {
        super("base16", "base16 scheme", "yaml", "yml");
    }

    @Override
    Match match(String content) {
        return content.contains("base0") && LOOK.matcher(content).find() ? Match.LIKELY : Match.NO;
    }

    @Override
    Settings scan(Source source, Report report) throws FormatException {
        Node root = Yaml.parse(source);
        Node roles = root.get("palette").orElse(root);
        Settings settings = Settings.complete();
        for (TextColour colour : TextColour.ALL) {
            String key = "base0" + ROLES.charAt(colour.ansi());
            Node value = roles.get(key).orElseThrow(() -> missing(key, roles, source));
            if (!value.text().matches("#?\\p{XDigit}{6}")) {
                throw value.word()
                        .error(
                                source,
                                key + " needs six hexadecimal digits in quotes, not "
                                        + value.word().quoted());
            }
            settings.set(colour.vga(), Rgb.parseHex(value.text()).orElseThrow(), (patch, rgb) -> {
                if (owner(colour) == colour) {
                    patch.replaceHex(
                            value.start(), value.end(), quoted(rgb, value.text().startsWith("#")));
                }
            });
        }
        root.get("name")
                .or(() -> root.get("scheme"))
                .ifPresent(
                        name -> settings.name(name.text(), (patch, other) -> name.replace(patch, Json.quoted(other))));
        return settings;
    }

    @Override
    SortedMap<Integer, Integer> kept(Palette palette, Report report) {
        for (TextColour colour : TextColour.ALL) {
            if (palette.colour(colour) != palette.colour(owner(colour))) {
                report.lose("the bright colours 9 to 14, which base16 takes from 1 to 6");
            }
        }
        return super.kept(palette, report);
    }

    @Override
    String compose(Palette palette, Options options, Report report) {
        kept(palette, report);
        int background = palette.colour(TextColour.BLACK);
        int foreground = palette.colour(TextColour.LIGHT_GREY);
        boolean dark = Lch.of(background).lightness() <= Lch.of(foreground).lightness();
        StringBuilder text = new StringBuilder("system: \"base16\"\nname: " + Json.quoted(palette.name())
                + "\nauthor: \"\"\nvariant: \"" + (dark ? "dark" : "light") + "\"\npalette:\n");
        for (char role : "0123456789ABCDEF".toCharArray()) {
            text.append("  base0" + role + ": " + quoted(role(palette, role), true) + "\n");
        }
        return text.toString();
    }

    /** To YAML a no-break space is a letter, so one that came with a line from a web page hides that line's key. */
    private static FormatException missing(String key, Node roles, Source source) {
        Matcher hidden = Pattern.compile("(?i)\\u00A0[\"']?" + key + "|" + key + "[\"']?:?\\u00A0")
                .matcher(source.text().content());
        return hidden.find()
                ? new Word("", hidden.start())
                        .error(source, "a no-break space (U+00A0) hides " + key + "; use a plain space")
                : roles.word().error(source, "the scheme has no " + key);
    }

    /** Roles that no console colour has lie between their neighbours. */
    private static int role(Palette palette, char role) {
        return switch (role) {
            case '1' -> between(role(palette, '0'), role(palette, '2'));
            case '2' -> between(role(palette, '0'), role(palette, '3'));
            case '4' -> between(role(palette, '3'), role(palette, '5'));
            case '6' -> between(role(palette, '5'), role(palette, '7'));
            case '9' -> between(role(palette, '8'), role(palette, 'A'));
            case 'F' -> between(role(palette, '9'), role(palette, '2'));
            default -> palette.colour(TextColour.ofAnsi(ROLES.indexOf(role)));
        };
    }

    private static int between(int one, int other) {
        return Rgb.ofChannels(channel -> (Rgb.channel(one, channel) + Rgb.channel(other, channel)) / 2);
    }

    /** The first colour with this one's role. */
    private static TextColour owner(TextColour colour) {
        return TextColour.ofAnsi(ROLES.indexOf(ROLES.charAt(colour.ansi())));
    }

    private static String quoted(int rgb, boolean marked) {
        return "\"" + Rgb.hex(rgb).substring(marked ? 0 : 1) + "\"";
    }
}
