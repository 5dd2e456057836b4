package org.scanline.deploy.transfer.internal;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.scanline.console.Configuration;
import org.scanline.console.Console;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.deploy.TargetSystem;
import org.scanline.formats.CodePage;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.keymap.Keymap;

/** An export while it is put together: the console, and the files, lines and losses that have come of it. */
public final class Shipment {
    /** Where the files are installed: on the root file system, and clear of the system's own. */
    static final String HOME = "/etc/scanline/";

    /** What the comment starts with that tells an import what no setting does. */
    static final String DESCRIPTION = "# scanline:";

    private static final String SUBJECT = "the (font|keymap|palette|screen map)";

    private final TargetSystem target;
    private final Setup setup;
    private final Console console;
    private final String name;
    private final boolean recodes;
    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final Map<SettingsFile, List<String>> lines = new EnumMap<>(SettingsFile.class);
    private final Map<String, String> description = new LinkedHashMap<>();
    private final List<String> advice = new ArrayList<>();
    private final Commands commands = new Commands();
    private final Set<String> taken = new HashSet<>(Set.of(Setting.FORMAT, Setting.TARGET, Setting.DRIVER));
    private final Set<String> losses = new LinkedHashSet<>();

    /** The console is the setup's, or as much of it as the driver starts with. */
    public Shipment(TargetSystem target, Setup setup, Console console, String title, boolean recodes) {
        this.recodes = recodes;
        this.target = target;
        this.setup = setup;
        this.console = console;
        this.name = plainName(title);
        description.put(Setting.TARGET, target.id());
    }

    /**
     * Boot scripts split their values at blanks and expand patterns, so no quoting would make other names work. A code
     * page in a name would be taken for that of the files.
     */
    private static String plainName(String title) {
        String plain = Normalizer.normalize(title, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\W+", "-")
                .replaceAll("^(.{1,40}).*", "$1")
                .replaceAll("^-|-$", "");
        return plain.isEmpty() || CodePage.guess(plain).isPresent() ? "console" : plain;
    }

    public TargetSystem target() {
        return target;
    }

    public Setup setup() {
        return setup;
    }

    public Configuration configuration() {
        return setup.configuration();
    }

    /** A model of the console, to ask what its driver made of the configuration. */
    public Console console() {
        return console;
    }

    /** Whether even files that are in some code page already are converted to the console's. */
    public boolean recodes() {
        return recodes;
    }

    public int cellHeight() {
        return console.inspect((adapter, keyboard) -> adapter.mode().cellHeight());
    }

    /** What the names of the files start with. */
    public String name() {
        return name;
    }

    public Commands commands() {
        return commands;
    }

    /** The value of a key, which is thereby known to be exported. */
    public String take(String key) {
        taken.add(key);
        return configuration().get(key);
    }

    /** Notes keys that describe the machine and cannot be set on it, for the sake of an import. */
    public void describe(String... keys) {
        for (String key : keys) {
            if (!take(key).isEmpty() && configuration().isSet(key)) {
                description.put(key, take(key).replaceAll("[^\\w.-]", ""));
            }
        }
    }

    /** Adds a file whose name ends in this way, and returns the path that it has once it is installed. */
    public <T> String add(String ending, Format<T> format, T value, Options options) throws FormatException {
        String subject = value instanceof Keymap ? "keymap" : name + ending;
        return add(ending, convert(subject, report -> format.write(value, options, report)));
    }

    public String add(String ending, byte[] content) {
        String file = name + ending;
        for (int number = 2; files.containsKey(file) && !Arrays.equals(files.get(file), content); number++) {
            file = name + "-" + number + ending;
        }
        files.put(file, content);
        return HOME + file;
    }

    /**
     * A step that may lose something.
     *
     * @param <T> its result
     */
    public interface Conversion<T> {
        T run(Report report) throws FormatException;
    }

    /** Runs a step, and lists what it loses under this heading. */
    public <T> T convert(String subject, Conversion<T> step) throws FormatException {
        Report report = new Report(subject);
        T result = step.run(report);
        report.losses().forEach(what -> lose(subject + ": loses " + withoutSubject(what)));
        report.warnings().forEach(warning -> lose(subject + ": " + withoutSubject(warning.message())));
        return result;
    }

    /** A report's sentences stand alone, but here a heading has named the file already. */
    private static String withoutSubject(String sentence) {
        return sentence.replaceFirst("^" + SUBJECT + "'s ", "its ").replaceFirst("^" + SUBJECT + " ", "");
    }

    /** Adds a paragraph to the instructions for installing. */
    public void advise(String paragraph) {
        advice.add(paragraph);
    }

    List<String> advice() {
        return advice;
    }

    public void lose(String sentence) {
        losses.add(sentence);
    }

    /** Adds lines to a file, which is part of the export from now on even without any. */
    public void append(SettingsFile file, String... more) {
        lines.computeIfAbsent(file, kind -> new ArrayList<>()).addAll(List.of(more));
    }

    public void assign(SettingsFile file, String variable, String value) {
        append(file, Sh.assignment(variable, value));
    }

    /** Assigns the phrases, each of which is {@code NAME=VALUE}. */
    public void assign(SettingsFile file, Phrases phrases) {
        for (String phrase : phrases.write(this)) {
            String[] sides = phrase.split("=", 2);
            assign(file, sides[0], sides[1]);
        }
    }

    /** Whether a key has a value of the user's that is not the default. */
    public static boolean differs(Configuration configuration, String key) {
        return configuration.isSet(key)
                && !configuration.list(key).equals(configuration.without(key).list(key));
    }

    /** Lists the user's keys that have not been exported. */
    public void loseRestOf(Configuration original) {
        for (String key : keysLeftOf(original)) {
            lose("%s = %s: cannot be set on %s".formatted(key, original.written(key), target.title()));
        }
    }

    List<String> keysLeftOf(Configuration original) {
        return original.keys().stream()
                .filter(key -> !(taken.contains(key) && configuration().isSet(key)) && differs(original, key))
                .filter(key -> !key.equals(Setting.DRIVER) && !key.equals(Setting.KEYMAP_ENTRY))
                .toList();
    }

    public List<String> losses() {
        return List.copyOf(losses);
    }

    public boolean hasFiles() {
        return !files.isEmpty();
    }

    Map<String, byte[]> files() {
        return files;
    }

    Map<SettingsFile, List<String>> lines() {
        return lines;
    }

    String description() {
        return description.entrySet().stream()
                .map(each -> each.getKey() + "=" + each.getValue())
                .collect(Collectors.joining(" ", DESCRIPTION + " ", ""));
    }
}
