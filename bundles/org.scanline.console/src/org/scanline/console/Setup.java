package org.scanline.console;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.scanline.console.internal.Driver;
import org.scanline.console.internal.Drivers;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.FormatException;
import org.scanline.formats.Formats;
import org.scanline.formats.Loaded;
import org.scanline.formats.Options;
import org.scanline.formats.Severity;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;
import org.scanline.palette.Palette;
import org.scanline.palette.PaletteFormats;
import org.scanline.screenmap.ScreenMap;
import org.scanline.screenmap.ScreenMapFormats;

/** A configuration together with the values of the files that it names. Immutable. */
public final class Setup {
    /** The default console, with the built-in fonts and keymap. */
    public static final Setup DEFAULT = of(Configuration.DEFAULT);

    private final Configuration configuration;
    private final Resolver resolver;
    private final Map<String, List<?>> values;
    private final List<Diagnostic> warnings;

    private Setup(
            Configuration configuration, Resolver resolver, Map<String, List<?>> values, List<Diagnostic> warnings) {
        this.configuration = configuration;
        this.resolver = resolver;
        this.values = values;
        this.warnings = warnings;
    }

    /** A setup for which no file is read: its values are the built-in ones until they are replaced. */
    public static Setup of(Configuration configuration) {
        return new Setup(configuration, Resolver.FILES, Map.of(), List.of());
    }

    public static Setup load(Configuration configuration) throws FormatException {
        return load(configuration, Resolver.FILES);
    }

    /** Fails on the configuration's first error, and on the first file that cannot be read. */
    public static Setup load(Configuration configuration, Resolver resolver) throws FormatException {
        List<Diagnostic> warnings = new ArrayList<>(configuration.problems().values());
        for (Diagnostic problem : warnings) {
            if (problem.severity() == Severity.ERROR) {
                throw new FormatException(problem);
            }
        }
        Map<String, List<?>> values = new HashMap<>();
        for (Setting setting : configuration.settings()) {
            if (setting.kind().namesFiles()) {
                List<Object> loaded = new ArrayList<>();
                for (Path file : configuration.files(setting.key())) {
                    Loaded<?> one = resolver.load(file, formatsOf(setting), options(configuration, setting.key()));
                    warnings.addAll(one.warnings());
                    loaded.add(Objects.requireNonNull(one.value()));
                }
                values.put(setting.key(), loaded);
            }
        }
        return new Setup(configuration, resolver, values, List.copyOf(warnings));
    }

    /** The formats that the files of a setting can have. */
    public static Formats<?> formatsOf(Setting setting) {
        return switch (setting.key()) {
            case Setting.KEYMAP -> KeymapFormats.ALL;
            case Setting.PALETTE -> PaletteFormats.ALL;
            case Setting.SCREEN_MAP -> ScreenMapFormats.ALL;
            default -> FontFormats.ALL;
        };
    }

    /** The console that suits a font by itself; {@code format} is the id of its file's format. */
    public static Setup forFont(BitmapFont font, String format) {
        return suited(driver -> driver.setupFor(font, format));
    }

    /** The console of the system that a keymap was written for. */
    public static Setup forKeymap(Keymap keymap, String format) {
        return suited(driver -> driver.setupFor(keymap, format)).withKeymap(keymap);
    }

    public static Setup forPalette(Palette palette, String format) {
        return suited(driver -> driver.setupFor(palette, format)).withPalette(palette);
    }

    public static Setup forScreenMap(ScreenMap map, String format) {
        return suited(driver -> driver.setupFor(map, format)).withScreenMap(map);
    }

    public Configuration configuration() {
        return configuration;
    }

    /** What the configuration and its files were warned about. */
    public List<Diagnostic> warnings() {
        return warnings;
    }

    /** Every file that the configuration names. */
    public List<Path> files() {
        return configuration.settings().stream()
                .filter(setting -> setting.kind().namesFiles())
                .flatMap(setting -> configuration.files(setting.key()).stream())
                .toList();
    }

    /** The fonts of the key {@code font}; none stands for the built-in family. */
    public List<BitmapFont> fonts() {
        return fonts(Setting.FONT);
    }

    /** The fonts of any key of the kind {@link Setting.Kind#FONTS}. */
    public List<BitmapFont> fonts(String key) {
        return all(key, BitmapFont.class).toList();
    }

    public Optional<Keymap> keymap() {
        return all(Setting.KEYMAP, Keymap.class).findFirst();
    }

    public Optional<Palette> palette() {
        return all(Setting.PALETTE, Palette.class).findFirst();
    }

    public Optional<ScreenMap> screenMap() {
        return all(Setting.SCREEN_MAP, ScreenMap.class).findFirst();
    }

    /** The same values on another console. */
    public Setup withConfiguration(Configuration other) {
        return new Setup(other, resolver, values, warnings);
    }

    public Setup withFonts(List<BitmapFont> fonts) {
        return withFonts(Setting.FONT, fonts);
    }

    public Setup withFonts(String key, List<BitmapFont> fonts) {
        return with(key, List.copyOf(fonts));
    }

    Setup withKeymap(Keymap keymap) {
        return with(Setting.KEYMAP, List.of(keymap));
    }

    public Setup withPalette(Palette palette) {
        return with(Setting.PALETTE, List.of(palette));
    }

    public Setup withScreenMap(ScreenMap map) {
        return with(Setting.SCREEN_MAP, List.of(map));
    }

    /** Reads one more file in the way that this setup's own were read. */
    public <T> T read(Path file, Formats<T> formats, Options options) throws FormatException {
        return resolver.load(file, formats, options).value();
    }

    private <T> Stream<T> all(String key, Class<T> type) {
        return values.getOrDefault(key, List.of()).stream().map(type::cast);
    }

    private Setup with(String key, List<?> list) {
        Map<String, List<?>> changed = new HashMap<>(values);
        changed.put(key, list);
        return new Setup(configuration, resolver, changed, warnings);
    }

    private static Setup suited(Function<Driver, Optional<Setup>> offer) {
        return Drivers.ALL.stream()
                .map(offer)
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(DEFAULT);
    }

    /** Behind a screen map the font is in another code page than the text, so {@code charset} says nothing of it. */
    private static Options options(Configuration configuration, String key) {
        boolean applies = key.equals(Setting.KEYMAP)
                || configuration.codePage().isPresent() && !configuration.isSet(Setting.SCREEN_MAP);
        Options options = applies && configuration.isSet(Setting.CHARSET)
                ? Options.NONE.with(Options.CHARSET, configuration.get(Setting.CHARSET))
                : Options.NONE;
        String entry = key.equals(Setting.KEYMAP) ? configuration.get(Setting.KEYMAP_ENTRY) : "";
        return entry.isEmpty() ? options : options.with(KeymapFormats.ENTRY, entry);
    }
}
