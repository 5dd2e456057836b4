package org.scanline.palette.internal;

import java.util.List;
import java.util.Map;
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

/** A colour scheme of Windows Terminal, alone or among the {@code schemes} of its settings. */
public final class WindowsTerminalFormat extends TextFormat {
    private static final List<String> COLOURS = List.of(
            "black",
            "red",
            "green",
            "yellow",
            "blue",
            "purple",
            "cyan",
            "white",
            "brightBlack",
            "brightRed",
            "brightGreen",
            "brightYellow",
            "brightBlue",
            "brightPurple",
            "brightCyan",
            "brightWhite");
    private static final String SCHEMES = "schemes";
    private static final String UNNAMED = "Scanline";

    public WindowsTerminalFormat() {
        super("windows-terminal", "Windows Terminal scheme", "json");
    }

    @Override
    public boolean sharesFiles() {
        return true;
    }

    @Override
    Match match(String content) {
        boolean fits = content.contains("\"brightBlack\"") || content.contains("\"purple\"");
        return fits && firstLine(content).matches("[{\\[/].*") ? Match.LIKELY : Match.NO;
    }

    @Override
    boolean isThemed() {
        return true;
    }

    @Override
    public List<Choice> choices(Source source) {
        try {
            List<String> names = schemes(Json.parse(source)).stream()
                    .map(WindowsTerminalFormat::name)
                    .toList();
            if (names.size() < 2) {
                return List.of();
            }
            String chosen = source.options().get(PaletteFormats.SCHEME).orElse(names.get(0));
            return List.of(new Choice(PaletteFormats.SCHEME, "Scheme", chosen, names));
        } catch (FormatException unreadable) {
            return List.of();
        }
    }

    @Override
    Settings scan(Source source, Report report) throws FormatException {
        Node root = Json.parse(source);
        List<Node> schemes = schemes(root);
        if (schemes.isEmpty()) {
            Node list = root.get(SCHEMES).orElse(root);
            return new Settings(Palette.VGA, (patch, colours) -> addFirst(patch, list, colours, source));
        }
        Node scheme = chosen(source, schemes);
        int anchor = scheme.members().values().iterator().next().start();
        Settings settings = new Settings(
                Palette.VGA,
                (patch, colours) -> patch.insert(
                        scheme.start() + 1,
                        Settings.joined(
                                colours, (entry, rgb) -> "\n" + patch.indentAt(anchor) + member(entry, rgb) + ",")));
        for (int entry = Settings.BACKGROUND; entry < TextColour.COUNT; entry++) {
            String key = key(entry);
            Optional<Node> found = scheme.get(key).or(() -> scheme.get(key.replaceAll("[pP]urple", "magenta")));
            if (found.isPresent()) {
                Node value = found.get();
                int rgb = Rgb.parseHex(value.text())
                        .orElseThrow(() -> value.word()
                                .error(
                                        source,
                                        key + " needs \"#rrggbb\", not "
                                                + value.word().quoted()));
                settings.set(
                        entry,
                        rgb,
                        (patch, other) -> patch.replaceHex(value.start(), value.end(), '"' + Rgb.hex(other) + '"'));
            }
        }
        scheme.get("name")
                .filter(name -> name.end() > name.start())
                .ifPresent(name -> settings.name(name.text(), (patch, other) -> {
                    if (!other.isEmpty()) {
                        name.replace(patch, Json.quoted(other));
                    }
                }));
        return settings;
    }

    private static void addFirst(Patch patch, Node list, Map<Integer, Integer> colours, Source source)
            throws FormatException {
        if (!patch.original().startsWith("[", list.start())) {
            throw source.error(Place.NOWHERE, "there is no place for a scheme; add \"schemes\": [] and save again");
        }
        String indent = patch.indentAt(list.start());
        String scheme = ("\n" + scheme(UNNAMED, colours)).replace("\n", "\n" + indent + "    ");
        patch.insert(list.start() + 1, scheme + (list.members().isEmpty() ? "\n" + indent : ","));
    }

    private static Node chosen(Source source, List<Node> schemes) throws FormatException {
        List<String> names = schemes.stream().map(WindowsTerminalFormat::name).toList();
        String wanted = source.options().get(PaletteFormats.SCHEME).orElse(names.get(0));
        if (!names.contains(wanted)) {
            throw source.error(
                    Place.NOWHERE, "there is no scheme '" + wanted + "'; the file has " + String.join(", ", names));
        }
        return schemes.get(names.indexOf(wanted));
    }

    private static List<Node> schemes(Node root) {
        return Stream.concat(Stream.of(root), root.get(SCHEMES).orElse(root).members().values().stream())
                .filter(node -> COLOURS.stream().anyMatch(key -> node.get(key).isPresent()))
                .toList();
    }

    private static String name(Node scheme) {
        return scheme.get("name").map(Node::text).orElse("");
    }

    @Override
    String compose(Palette palette, Options options, Report report) {
        return scheme(palette.name().isEmpty() ? UNNAMED : palette.name(), kept(palette, report)) + "\n";
    }

    private static String scheme(String name, Map<Integer, Integer> colours) {
        return "{\n    \"name\": " + Json.quoted(name)
                + Settings.joined(colours, (entry, rgb) -> ",\n    " + member(entry, rgb)) + "\n}";
    }

    private static String member(int entry, int rgb) {
        return '"' + key(entry) + "\": \"" + Rgb.hex(rgb) + '"';
    }

    private static String key(int entry) {
        return switch (entry) {
            case Settings.FOREGROUND -> "foreground";
            case Settings.BACKGROUND -> "background";
            default -> COLOURS.get(Settings.ansiOfEntry(entry));
        };
    }
}
