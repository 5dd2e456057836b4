package org.scanline.palette.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scanline.formats.Choice;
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

/** The colour presets of iTerm2. */
public final class ItermFormat extends TextFormat {
    private static final String BINARY = "bplist00";
    private static final String PLAIN = "default";
    private static final List<String> COMPONENTS = List.of("Red Component", "Green Component", "Blue Component");
    private static final double[][] P3_TO_SRGB = {
        {1.2249402, -0.2249402, 0}, {-0.0420570, 1.0420570, 0}, {-0.0196376, -0.0786360, 1.0982736}
    };

    public ItermFormat() {
        super("iterm2", "iTerm2 colours", "itermcolors");
    }

    @Override
    Match match(String content) {
        boolean list = content.startsWith(BINARY) || content.contains("<plist");
        return list && content.contains("Ansi ") ? Match.LIKELY : Match.NO;
    }

    @Override
    boolean isThemed() {
        return true;
    }

    @Override
    public List<Choice> choices(Source source) {
        List<String> variants = variants(source);
        String chosen = source.options().get(PaletteFormats.SCHEME).orElse(PLAIN);
        return variants.size() > 1
                ? List.of(new Choice(PaletteFormats.SCHEME, "Appearance", chosen, variants))
                : List.of();
    }

    private static List<String> variants(Source source) {
        return Stream.of(PLAIN, "Dark", "Light")
                .filter(variant ->
                        variant.equals(PLAIN) || source.text().content().contains(" Color (" + variant + ")"))
                .toList();
    }

    @Override
    Settings scan(Source source, Report report) throws FormatException {
        if (source.text().content().startsWith(BINARY)) {
            throw source.error(Place.offset(0), "this property list is binary; convert it with 'plutil -convert xml1'");
        }
        String variant = source.options().get(PaletteFormats.SCHEME).orElse(PLAIN);
        if (variants(source).stream().noneMatch(variant::equalsIgnoreCase)) {
            throw source.error(
                    Place.NOWHERE, "there is no scheme '" + variant + "'; use " + String.join(", ", variants(source)));
        }
        String suffix = variant.equalsIgnoreCase(PLAIN) ? "" : " (" + variant + ")";
        Node root = PropertyList.parse(source);
        Settings settings = new Settings(Palette.VGA, (patch, colours) -> {
            String entries = Settings.joined(colours, (entry, rgb) -> entry(key(entry) + suffix, rgb));
            if (root.members().isEmpty()) {
                root.replace(patch, "<dict>\n" + entries + "</dict>");
            } else {
                patch.insert(patch.original().lastIndexOf('<', root.end() - 1), entries);
            }
        });
        for (int entry = Settings.BACKGROUND; entry < TextColour.COUNT; entry++) {
            Optional<Node> colour = root.get(key(entry) + suffix);
            if (colour.isPresent()) {
                settings.set(entry, rgb(source, colour.get()), (patch, rgb) -> rewrite(patch, colour.get(), rgb));
            }
        }
        return settings;
    }

    private static int rgb(Source source, Node colour) throws FormatException {
        double[] levels = new double[Rgb.CHANNELS];
        for (int channel = 0; channel < Rgb.CHANNELS; channel++) {
            String key = COMPONENTS.get(channel);
            Word value = colour.get(key)
                    .orElseThrow(() -> colour.word().error(source, "this colour has no " + key))
                    .word();
            if (!value.text().matches("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?")) {
                throw value.error(source, "expected a number from 0 to 1, not " + value.quoted());
            }
            levels[channel] = Math.max(0, Math.min(1, Double.parseDouble(value.text())));
        }
        return wideSpace(colour).isPresent()
                ? new Light(levels[0], levels[1], levels[2])
                        .decoded()
                        .times(P3_TO_SRGB)
                        .rgb()
                : Rgb.ofChannels(channel -> (int) Math.round(levels[channel] * Rgb.MAX));
    }

    private static Optional<Node> wideSpace(Node colour) {
        return colour.get("Color Space").filter(space -> space.text().equalsIgnoreCase("P3"));
    }

    private static void rewrite(Patch patch, Node colour, int rgb) {
        wideSpace(colour).ifPresent(space -> space.replace(patch, "<string>sRGB</string>"));
        for (int channel = 0; channel < Rgb.CHANNELS; channel++) {
            colour.get(COMPONENTS.get(channel)).orElseThrow().replace(patch, real(rgb, channel));
        }
    }

    @Override
    String compose(Palette palette, Options options, Report report) {
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
                <plist version="1.0">
                <dict>
                """ + each(palette, report, (entry, rgb) -> entry(key(entry), rgb)) + "</dict>\n</plist>\n";
    }

    private static String key(int entry) {
        return switch (entry) {
            case Settings.FOREGROUND -> "Foreground Color";
            case Settings.BACKGROUND -> "Background Color";
            default -> "Ansi " + Settings.ansiOfEntry(entry) + " Color";
        };
    }

    private static String entry(String key, int rgb) {
        StringBuilder text = new StringBuilder("\t<key>" + key + "</key>\n\t<dict>\n");
        text.append("\t\t<key>Color Space</key>\n\t\t<string>sRGB</string>\n");
        for (int channel = 0; channel < Rgb.CHANNELS; channel++) {
            text.append("\t\t<key>" + COMPONENTS.get(channel) + "</key>\n\t\t" + real(rgb, channel) + "\n");
        }
        return text.append("\t</dict>\n").toString();
    }

    private static String real(int rgb, int channel) {
        return "<real>" + Rgb.channel(rgb, channel) / (double) Rgb.MAX + "</real>";
    }
}
