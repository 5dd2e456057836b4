package org.scanline.deploy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.deploy.check.internal.console.Typed;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.design.Accents;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.font.design.Characters;
import org.scanline.font.design.Coverage;
import org.scanline.font.design.Fit;
import org.scanline.formats.CodePage;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Loaded;
import org.scanline.formats.Options;
import org.scanline.formats.Packing;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.DeadKey;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.table.ComposeRule;
import org.scanline.palette.BuiltInPalettes;
import org.scanline.palette.Palette;
import org.scanline.palette.PaletteFormats;

/** The files of a new console for one system: a configuration, and a font, a keymap and a palette to edit. */
public final class ProjectTemplate {
    private static final int HEIGHT = 16;
    private static final String UNICODE = "utf-8";

    private static final String HEADING = """
            # A console for %s. Paths are relative to this file.

            format = %d
            """;

    /** A file, under the key that names it. */
    private record Part(String key, String name, Loaded<?> content) {}

    private final TargetSystem target;
    private final Optional<CodePage> charset;
    private final List<Part> parts;

    private ProjectTemplate(TargetSystem target, Optional<CodePage> charset, List<Part> parts) {
        this.target = target;
        this.charset = charset;
        this.parts = parts;
    }

    /** The built-in font and a built-in layout, in the system's own formats. */
    public static ProjectTemplate of(TargetSystem target, BuiltInLayout layout) {
        Optional<CodePage> charset =
                switch (target.family()) {
                    case LINUX, VT -> Optional.empty();
                    case PCVT, WSCONS -> Optional.of(CodePage.LATIN_1);
                    // Only code page 437 has line graphics, and it lacks the euro sign of the other layouts.
                    case SYSCONS ->
                        layout == BuiltInLayout.US ? Optional.of(CodePage.CP437) : CodePage.named("iso-8859-15");
                };
        CodePage page = charset.orElse(CodePage.LATIN_1);
        Options options =
                Options.NONE.with(Options.CHARSET, charset.map(CodePage::name).orElse(UNICODE));
        Keymap whole = layout.keymap(target.keymapSystem(), options);
        Keymap keymap = target == TargetSystem.FREEBSD_VT ? withLatin1DeadKeys(whole) : whole;
        List<Part> parts = new ArrayList<>(fonts(target, page, Typed.on(target, keymap, page)));
        parts.add(keymap(target, layout.id(), charset, keymap));
        if (target.loadsPalette()) {
            Palette palette = target == TargetSystem.FREEBSD_VT ? BuiltInPalettes.FREEBSD_VT : BuiltInPalettes.VGA;
            parts.add(part(Setting.PALETTE, "colours", palette, PaletteFormats.usualFor(palette)));
        }
        return new ProjectTemplate(target, charset, parts);
    }

    /** Puts a copy of the user's own file in place of the built-in ones of a key. */
    public ProjectTemplate with(String key, String name, Loaded<?> content) {
        List<Part> changed = new ArrayList<>(parts);
        changed.removeIf(part -> part.key().equals(key));
        changed.add(new Part(key, name, content));
        Optional<CodePage> own = content.value() instanceof BitmapFont font && !font.hasTable() && charset.isPresent()
                ? font.codePage()
                : Optional.empty();
        return new ProjectTemplate(target, own.or(() -> charset), changed);
    }

    /** The content of each file, given where the configuration is to be. That one comes last. */
    public Map<Path, byte[]> files(Path configurationFile) throws FormatException {
        Map<Path, byte[]> files = new LinkedHashMap<>();
        for (Part part : parts) {
            Path file = configurationFile.resolveSibling(part.name());
            if (file.equals(configurationFile) || files.put(file, bytesOf(part.content(), file)) != null) {
                throw new FormatException(file.toString(), Place.NOWHERE, "two files of the project have this name");
            }
        }
        files.put(configurationFile, configuration().text().content().getBytes(StandardCharsets.UTF_8));
        return files;
    }

    private Configuration configuration() throws FormatException {
        byte[] heading = HEADING.formatted(target.title(), Configuration.FORMAT).getBytes(StandardCharsets.UTF_8);
        Configuration result =
                Configuration.read(Source.of(target.id(), heading)).with(Setting.TARGET, target.id());
        // The frame buffer shows any font, so it stands in for the drivers that Scanline has no model of.
        Configuration machine =
                (target.hasModelledDriver() ? target : TargetSystem.LINUX).applyTo(Configuration.DEFAULT);
        for (String key : List.of(Setting.DRIVER, Setting.ADAPTER)) {
            result = result.with(key, machine.get(key));
        }
        for (String key : List.of(Setting.FONT, Setting.KEYMAP, Setting.PALETTE)) {
            result = result.with(
                    key,
                    parts.stream()
                            .filter(part -> part.key().equals(key))
                            .map(Part::name)
                            .toList());
        }
        if (target == TargetSystem.OPENBSD_PCVT) {
            // As a VT220 with both fonts, pcvt shows all of Latin-1, though the first font is in code page 437.
            return result.with("pcvt.mode", "vt220").with("pcvt.high_font", "builtin");
        }
        return result.with(Setting.CHARSET, charset.map(CodePage::name).stream().toList());
    }

    private static List<Part> fonts(TargetSystem target, CodePage page, Typed typed) {
        Format<BitmapFont> format =
                FontFormats.ALL.byId(target.fonts().formats().get(0)).orElseThrow();
        return switch (target.family()) {
            case PCVT -> List.of(font("cp437", BuiltInFonts.pcvtLow(HEIGHT), format));
            case SYSCONS ->
                target.fonts().heights().stream()
                        .sorted(Comparator.reverseOrder())
                        .map(height -> font(page.name(), BuiltInFonts.of(page, height), format))
                        .toList();
            case WSCONS -> List.of(font(page.name(), BuiltInFonts.of(page, HEIGHT), format));
            case VT -> List.of(font("font", unicodeFont(typed), format));
            case LINUX -> List.of(font("font", fitted(unicodeFont(typed), typed), format));
        };
    }

    private static BitmapFont unicodeFont(Typed typed) {
        BitmapFont font = BuiltInFonts.unicode(HEIGHT);
        return Accents.addTo(
                        font,
                        Coverage.of(font, "", typed.characters(typed.composed()))
                                .missing())
                .font();
    }

    /** What the keymap types, then Latin-1, then as much of the PC's line graphics as 256 slots have room for. */
    private static BitmapFont fitted(BitmapFont font, Typed typed) {
        List<Integer> wanted = new ArrayList<>(typed.characters(typed.direct()));
        wanted.addAll(typed.characters(typed.composed()));
        wanted.addAll(Characters.of(CodePage.LATIN_1));
        "€─│┌┐└┘├┤┬┴┼█░▒←↑→↓•═║╔╗╚╝╠╣╦╩╬▀▄".codePoints().forEach(wanted::add);
        wanted.addAll(Characters.of(CodePage.CP437));
        return Fit.of(font, Fit.SMALL, wanted).font();
    }

    private static Part font(String stem, BitmapFont font, Format<BitmapFont> format) {
        return part(Setting.FONT, stem + "-" + font.width() + "x" + font.height(), font, format);
    }

    /** Some releases of FreeBSD cut the rules of dead keys to 8 bits. */
    private static Keymap withLatin1DeadKeys(Keymap keymap) {
        Keymap result = keymap;
        for (DeadKey key : keymap.deadKeys()) {
            for (ComposeRule rule : key.rules()) {
                if (rule.result() >= CodePage.SIZE) {
                    result = result.withoutDeadKeyRule(key.name(), rule.second());
                }
            }
        }
        return result;
    }

    /** A {@code .kbd} file has its character set in its name, as the BSDs' own have. */
    private static Part keymap(TargetSystem target, String layout, Optional<CodePage> charset, Keymap keymap) {
        KeymapSystem system = target.keymapSystem();
        String stem = system == KeymapSystem.SYSCONS
                ? layout + "." + charset.map(CodePage::name).orElse(UNICODE)
                : layout;
        return part(Setting.KEYMAP, stem, keymap, KeymapFormats.of(system));
    }

    private static <T> Part part(String key, String stem, T value, Format<T> format) {
        return new Part(
                key, stem + "." + format.suffixes().get(0), new Loaded<>(value, format, Packing.NONE, List.of()));
    }

    private static <T> byte[] bytesOf(Loaded<T> content, Path file) throws FormatException {
        return content.packing()
                .pack(content.format().write(content.value(), Options.NONE, new Report(file.toString())));
    }
}
