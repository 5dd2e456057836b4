package org.scanline.console;

import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.scanline.console.internal.Driver;
import org.scanline.console.internal.Drivers;
import org.scanline.console.internal.Numbers;
import org.scanline.console.internal.config.Catalogue;
import org.scanline.console.internal.config.ConsoleFormat;
import org.scanline.console.internal.config.Entry;
import org.scanline.console.internal.config.TomlFile;
import org.scanline.console.internal.config.Validation;
import org.scanline.console.internal.config.Values;
import org.scanline.formats.CodePage;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.FormatException;
import org.scanline.formats.Formats;
import org.scanline.formats.Place;
import org.scanline.formats.Source;
import org.scanline.formats.Text;
import org.scanline.hardware.AdapterType;

/**
 * The immutable content of a {@code .console} file. It keeps its source text, and edits change only the line concerned.
 *
 * <p>A configuration may have {@link #problems()}, so that an editor can show and mend them. Until then a faulty value
 * reads as the default, and {@link Setup#load} refuses it.
 */
public final class Configuration {
    /** The version of the file format that this release reads and writes. */
    public static final int FORMAT = 1;

    public static final Formats<Configuration> FORMATS =
            new Formats<>("console configuration", List.of(new ConsoleFormat()));

    /** Every key at its default. */
    public static final Configuration DEFAULT = new Configuration("scanline", null, TomlFile.EMPTY, Map.of());

    private final String name;
    private final @Nullable Path path;
    private final TomlFile file;
    private final Map<String, Entry> overrides;
    private final Map<String, Entry> entries;
    private final Driver driver;

    /** Drivers ask for their settings at every key and frame, and working one out searches the whole catalogue. */
    private final Map<String, List<String>> inForce = new ConcurrentHashMap<>();

    private Configuration(String name, @Nullable Path path, TomlFile file, Map<String, Entry> overrides) {
        this.name = name;
        this.path = path;
        this.file = file;
        this.overrides = overrides;
        this.entries = new LinkedHashMap<>(file.entries());
        entries.putAll(overrides);
        this.driver = Drivers.named(written(Setting.DRIVER)).orElse(Drivers.DEFAULT);
    }

    /** Fails only if this is not TOML, or is in a newer format. */
    public static Configuration read(Source source) throws FormatException {
        Optional<Path> path = source.path();
        return new Configuration(source.name(), path.isPresent() ? path.get() : null, TomlFile.read(source), Map.of());
    }

    /** The name for messages. */
    public String name() {
        return name;
    }

    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    /** The same text as if it were in that file, which is what its paths are relative to. */
    public Configuration at(Path newPath) {
        return new Configuration(newPath.toString(), newPath, file, overrides);
    }

    /** The source text, without overrides. */
    public Text text() {
        return file.text();
    }

    /** The keys that the driver has, each with the choices that the other values leave it. */
    public List<Setting> settings() {
        return Catalogue.of(driver, this);
    }

    public Optional<Setting> setting(String key) {
        return Catalogue.find(driver, this, key);
    }

    /** The keys that have a value, known or not. */
    public Set<String> keys() {
        return Collections.unmodifiableSet(entries.keySet());
    }

    public boolean isSet(String key) {
        return entries.containsKey(key);
    }

    /** The value as given, valid or not; empty if there is none. */
    public String written(String key) {
        Entry entry = entries.get(key);
        return entry == null ? "" : String.join(", ", entry.values());
    }

    /** The value in force; empty for a key without one, and for a key that the driver lacks. */
    public String get(String key) {
        List<String> values = list(key);
        return values.isEmpty() ? "" : values.get(0);
    }

    public List<String> list(String key) {
        List<String> values = inForce.get(key);
        if (values == null) {
            Optional<Setting> setting = setting(key);
            values = setting.isPresent() ? Values.inForce(setting.get(), entries.get(key)) : List.of();
            inForce.put(key, values);
        }
        return values;
    }

    public boolean flag(String key) {
        return Boolean.parseBoolean(get(key));
    }

    /** The value in force, or 0 for a key that the driver lacks. */
    public int number(String key) {
        return Numbers.parse(get(key)).orElse(0);
    }

    /** The files that a key names, resolved against the configuration's folder. */
    public List<Path> files(String key) {
        List<String> words = setting(key).map(Setting::choices).orElse(List.of());
        return list(key).stream()
                .filter(value -> !words.contains(value))
                .map(value -> overrides.containsKey(key) ? Path.of(value) : resolve(value))
                .toList();
    }

    public Path resolve(String fileName) {
        Path own = path;
        return own == null ? Path.of(fileName) : own.resolveSibling(fileName).normalize();
    }

    /** How to write a file's name here: relative if the file is in this one's folder or below it. */
    public String nameFor(Path other) {
        Path folder = resolve(".").toAbsolutePath().normalize();
        Path wanted = other.toAbsolutePath().normalize();
        return (wanted.startsWith(folder) ? folder.relativize(wanted) : wanted)
                .toString()
                .replace(File.separatorChar, '/');
    }

    /** This configuration for another file, with its paths rewritten so that they name the same files from there. */
    public Configuration movedTo(Path newPath) {
        Configuration moved = at(newPath);
        for (Setting setting : settings()) {
            if (setting.kind().namesFiles() && !moved.files(setting.key()).equals(files(setting.key()))) {
                moved = moved.with(
                        setting.key(),
                        files(setting.key()).stream().map(moved::nameFor).toList());
            }
        }
        return moved;
    }

    public String driver() {
        return driver.id();
    }

    public AdapterType adapter() {
        String id = written(Setting.ADAPTER);
        return driver.adapters().stream()
                .filter(type -> type.id().equalsIgnoreCase(id))
                .findFirst()
                .orElse(driver.adapters().get(0));
    }

    /** The size asked for, if the driver and adapter have it, else their first. */
    public Size size() {
        Optional<Size> wanted = Size.parse(written(Setting.SIZE));
        return wanted.isPresent() && driver.hasSize(this, wanted.get())
                ? wanted.get()
                : driver.sizes(this).get(0);
    }

    /** The code page that {@code charset} names; none for UTF-8 or if it is absent. */
    public Optional<CodePage> codePage() {
        return isSet(Setting.CHARSET) ? CodePage.named(written(Setting.CHARSET)) : Optional.empty();
    }

    /** Where a key is written. */
    public Place placeOf(String key) {
        Entry entry = entries.get(key);
        return entry == null ? Place.NOWHERE : entry.place();
    }

    /** What is wrong, by key. Files are not looked at. */
    public Map<String, Diagnostic> problems() {
        return Validation.of(this, driver, entries);
    }

    /** The failure to throw when a key's value turns out to be unusable. */
    public FormatException error(String key, String message) {
        return new FormatException(name, placeOf(key), message);
    }

    /** Writes a value into the text. Flags and numbers are given as they are printed. */
    public Configuration with(String key, String value) {
        return with(key, List.of(value));
    }

    /** Writes a list into the text; an empty one removes the key. */
    public Configuration with(String key, List<String> values) {
        if (values.isEmpty()) {
            return without(key);
        }
        Setting.Kind kind = setting(key).map(Setting::kind).orElse(Setting.Kind.TEXT);
        return new Configuration(name, path, file.with(key, kind, values), overridesWithout(key));
    }

    public Configuration without(String key) {
        return isSet(key) ? new Configuration(name, path, file.without(key), overridesWithout(key)) : this;
    }

    /** Gives what is written for one key to another. */
    public Configuration renamed(String key, String newKey) {
        Entry entry = entries.get(key);
        return entry == null ? this : with(newKey, entry.values()).without(key);
    }

    /** Without the keys that are in error or that the driver ignores: what remains of it after a change of driver. */
    public Configuration repaired() {
        Set<String> faulty = problems().keySet();
        return faulty.isEmpty() ? this : without(faulty.iterator().next()).repaired();
    }

    /**
     * Overrides a key, as {@code --set} does, and leaves the text alone. Paths are relative to the working directory.
     * Several files are separated by commas; any list can be given in TOML's brackets.
     */
    public Configuration override(String key, String value) {
        return override(key, Values.split(key, value));
    }

    public Configuration override(String key, List<String> values) {
        Map<String, Entry> changed = new LinkedHashMap<>(overrides);
        changed.put(key, new Entry(values, Place.NOWHERE));
        return new Configuration(name, path, file, changed);
    }

    /** The keys whose values in force differ. */
    public Set<String> differences(Configuration other) {
        Set<String> keys = new LinkedHashSet<>(keys());
        keys.addAll(other.keys());
        keys.removeIf(key -> list(key).equals(other.list(key)));
        return keys;
    }

    Driver implementation() {
        return driver;
    }

    private Map<String, Entry> overridesWithout(String key) {
        Map<String, Entry> rest = new LinkedHashMap<>(overrides);
        rest.remove(key);
        return rest;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Configuration that
                && text().equals(that.text())
                && overrides.equals(that.overrides)
                && Objects.equals(path, that.path);
    }

    @Override
    public int hashCode() {
        return Objects.hash(text(), overrides);
    }

    @Override
    public String toString() {
        return driver() + " on " + adapter().id() + ", " + size();
    }
}
