package org.scanline.deploy.transfer.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.console.Size;
import org.scanline.deploy.TargetSystem;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.FileNames;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Formats;
import org.scanline.formats.Limits;
import org.scanline.formats.Loaded;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Severity;
import org.scanline.formats.Source;
import org.scanline.palette.Palette;
import org.scanline.palette.PaletteFormats;

/** A project while it is imported: its configuration, its files, and what could not be taken over. */
public final class Draft {
    private final SystemFiles system;
    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final Map<String, Statement> origins = new HashMap<>();
    private final Set<Diagnostic> warnings = new LinkedHashSet<>();
    private Configuration configuration;

    /**
     * A file that a statement names, and its value.
     *
     * @param <T> the kind of value
     */
    public record Found<T>(Source source, T value) {
        public String name() {
            return FileNames.unpackedName(source.name());
        }
    }

    public Draft(SystemFiles system, TargetSystem target) {
        this.system = system;
        for (Diagnostic failure : system.failures()) {
            warnings.add(new Diagnostic(
                    failure.file(), failure.place(), Severity.WARNING, "the file is left out: " + failure.message()));
        }
        Configuration blank = Configuration.DEFAULT.with(Setting.FORMAT, Integer.toString(Configuration.FORMAT));
        // Of the modelled consoles only Linux's frame buffer shows the fonts of vt and wscons at any size.
        TargetSystem preview = target.hasModelledDriver() ? target : TargetSystem.LINUX;
        configuration = preview.applyTo(blank.with(Setting.TARGET, target.id())).with(Setting.TARGET, target.id());
        configuration = configuration.with(Setting.DRIVER, configuration.driver());
        boolean exported = Detector.systemOf(system).equals(Optional.of(target));
        for (Statement note : exported ? system.description() : List.<Statement>of()) {
            if (configuration
                    .setting(note.name())
                    .filter(key -> !key.kind().namesFiles() && !key.kind().isList())
                    .isPresent()) {
                set(note, note.name(), note.value());
            }
        }
    }

    public Configuration configuration() {
        return configuration;
    }

    /** Sets a key. A value that turns out to be wrong is dropped at the end, with a warning at the statement. */
    public void set(Statement origin, String key, String value) {
        if (isKnown(origin) && !value.isEmpty()) {
            configuration = configuration.with(key, value);
            origins.put(key, origin);
        }
    }

    /** Adds a call of a modelled tool that no key stands for. */
    public void addStartup(Statement call) {
        if (isKnown(call)) {
            String screen = call.isOnOneScreen() ? " < " + call.input() : "";
            append(Setting.STARTUP, (call.name() + " " + Sh.command(call.arguments())).strip() + screen);
        }
    }

    /** The call with a copy in the project for the file that an option names, perhaps after a font's size. */
    public <T> Statement withFileCopied(Statement call, String option, Formats<T> formats, Shelf shelf) {
        List<String> words = new ArrayList<>(call.words());
        int first = words.indexOf(option) + 1;
        if (first > 0 && first < words.size()) {
            int at = first + 1 < words.size() && Size.parse(words.get(first)).isPresent() ? first + 1 : first;
            find(call, words.get(at), shelf, formats, Options.NONE)
                    .ifPresent(
                            file -> words.set(at, add(file.name(), file.source().bytes())));
        }
        return call.with(words);
    }

    public void warn(Statement statement, String message) {
        if (warnings.size() < Limits.DIAGNOSTICS) {
            warnings.add(statement.warning(message));
        }
    }

    /** Finds and reads a file that a statement names, or warns that it cannot. */
    public <T> Optional<Found<T>> find(
            Statement naming, String name, Shelf shelf, Formats<T> formats, Options options) {
        if (!isKnown(naming)) {
            return Optional.empty();
        }
        Optional<Path> file = system.find(naming, name, shelf);
        if (file.isEmpty()) {
            warn(
                    naming,
                    "cannot find the " + formats.kind() + " '" + name + "'; put it beside this file, and import again");
            return Optional.empty();
        }
        return read(naming, file.get(), formats, options);
    }

    public <T> Optional<Found<T>> read(Statement naming, Path file, Formats<T> formats, Options options) {
        try {
            Source source = Source.open(file).with(options);
            return Optional.of(new Found<>(source, formats.read(source).value()));
        } catch (FormatException e) {
            warn(naming, "the " + formats.kind() + " is left out: " + e.getMessage());
            return Optional.empty();
        }
    }

    /** Copies in the file that a statement names, as the value of a key or as one more font of it. */
    public void copy(Statement naming, String key, String name, Shelf shelf) {
        Formats<?> formats = Setup.formatsOf(configuration.setting(key).orElseThrow());
        Optional<? extends Found<?>> found = find(naming, name, shelf, formats, Options.NONE);
        if (found.isPresent()) {
            put(key, found.get());
        }
    }

    /** Unpacked, so that it can be edited and compared. */
    public void put(String key, Found<?> file) {
        put(key, file.name(), file.source().bytes());
    }

    /** Adds a value that has no file of its own, or one that would not be read in the same way from a project. */
    public <T> void put(String key, String name, Format<T> format, T value, Options options) throws FormatException {
        put(key, name, format.write(value, options, new Report(name)));
    }

    /** Takes the palette that some statements spell in a format. */
    public void putPalette(List<Statement> statements, String format) throws FormatException {
        List<Statement> known = statements.stream().filter(this::isKnown).toList();
        if (known.isEmpty()) {
            return;
        }
        String text = known.stream()
                .map(each -> each.isAssignment()
                        ? Sh.assignment(each.name(), each.value())
                        : each.name() + " " + Sh.command(each.arguments()))
                .collect(Collectors.joining("\n"));
        try {
            String spelt =
                    format.equals("linux-cmdline") ? text.replace("\"", "").replace('\n', ' ') : text;
            Loaded<Palette> read =
                    PaletteFormats.ALL.read(Source.of("palette", spelt.getBytes(UTF_8)), Payload.palette(format));
            read.warnings().forEach(warning -> warn(known.get(0), warning.message()));
            Format<Palette> usual = PaletteFormats.usualFor(read.value());
            put(Setting.PALETTE, "colours." + usual.suffixes().get(0), usual, read.value(), Options.NONE);
        } catch (FormatException e) {
            warn(known.get(0), "the palette is left out: " + e.diagnostic().message());
        }
    }

    public void put(String key, String name, byte[] content) {
        boolean several = configuration.setting(key).orElseThrow().kind().isList();
        if (!several && configuration.isSet(key)) {
            files.remove(configuration.get(key));
        }
        String unique = add(name, content);
        if (!several) {
            configuration = configuration.with(key, unique);
        } else if (!configuration.isSet(key) || !configuration.list(key).contains(unique)) {
            append(key, unique);
        }
    }

    /** Forgets a key, and the files that it names. */
    public void clear(String key) {
        configuration.list(key).forEach(files::remove);
        configuration = configuration.without(key);
    }

    /** Drops the values that the driver does not take. */
    public void finish() {
        Map<String, Diagnostic> problems = configuration.problems();
        while (!problems.isEmpty()) {
            Map.Entry<String, Diagnostic> problem =
                    problems.entrySet().iterator().next();
            String key = problem.getKey();
            Statement origin = origins.get(key);
            String message = "left out: " + problem.getValue().message();
            warnings.add(
                    origin == null
                            ? new Diagnostic(system.paths().get(0).toString(), Place.NOWHERE, Severity.WARNING, message)
                            : origin.warning(message));
            clear(key);
            problems = configuration.problems();
        }
    }

    public Map<String, byte[]> files() {
        return files;
    }

    public List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    private String add(String name, byte[] content) {
        String unique = name;
        for (int number = 2; files.containsKey(unique) && !Arrays.equals(files.get(unique), content); number++) {
            unique = number + "-" + name;
        }
        files.put(unique, content);
        return unique;
    }

    private void append(String key, String value) {
        List<String> before = configuration.isSet(key) ? configuration.list(key) : List.of();
        configuration = configuration.with(
                key, Stream.concat(before.stream(), Stream.of(value)).toList());
    }

    /** Whether a statement can be read without running a program. If not, that is warned of. */
    public boolean isKnown(Statement statement) {
        if (statement.computed()) {
            warn(statement, "'" + statement.name() + "' is left out, because it depends on the output of a program");
        }
        return !statement.computed();
    }
}
