package org.scanline.deploy.transfer.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;
import org.scanline.formats.Source;
import org.scanline.formats.Text;

/** The settings files of one system, and the way to the fonts and keymaps that they name. */
public final class SystemFiles {
    private static final List<String> PACKINGS = List.of("", ".gz", ".uu");

    private final Root root;
    private final Map<SettingsFile, List<Path>> paths = new EnumMap<>(SettingsFile.class);
    private final Map<SettingsFile, List<Statement>> statements = new EnumMap<>(SettingsFile.class);
    private final List<Statement> description = new ArrayList<>();

    private final List<Diagnostic> failures = new ArrayList<>();

    private SystemFiles(Path root) {
        this.root = new Root(root.toAbsolutePath().normalize());
    }

    /**
     * Reads settings files, exports, and folders that are a system's root or its {@code /etc}.
     *
     * @param root where the paths in the files start; by default that is worked out from the first input
     */
    public static SystemFiles read(List<Path> inputs, Optional<Path> root) throws FormatException {
        SystemFiles files = new SystemFiles(
                root.orElseGet(() -> rootOf(inputs.get(0).toAbsolutePath().normalize())));
        for (Path input : inputs) {
            if (Files.isDirectory(input)) {
                files.addFolder(input.toAbsolutePath().normalize());
            } else {
                files.add(kindOf(input), input);
            }
        }
        if (files.paths.isEmpty() && !files.failures.isEmpty()) {
            throw new FormatException(files.failures.get(0));
        }
        return files;
    }

    /** A file that is not in its usual place is taken to speak of this machine. */
    private static Path rootOf(Path input) {
        if (Files.isDirectory(input)) {
            return input.endsWith("etc") ? input.getParent() : input;
        }
        for (SettingsFile kind : SettingsFile.values()) {
            for (String place : kind.places()) {
                Path tail = Path.of(place.substring(1));
                if (input.endsWith(tail)) {
                    return input.resolve("../".repeat(tail.getNameCount()));
                }
            }
        }
        return input.getRoot();
    }

    private static SettingsFile kindOf(Path file) throws FormatException {
        Source source = Source.open(file);
        Optional<SettingsFile> named = SettingsFile.named(file.getFileName().toString());
        if (named.isPresent()) {
            return named.get();
        } else if (Pattern.compile("(?m)^\\h*options?\\h")
                .matcher(source.text().content())
                .find()) {
            return SettingsFile.KERNEL;
        }
        String names =
                Stream.of(SettingsFile.values()).map(SettingsFile::fileName).collect(Collectors.joining(", "));
        throw source.error(
                Place.NOWHERE, "cannot tell which of a system's files this is; give it one of the names " + names);
    }

    /** A file that cannot be read may have nothing to do with the console, and does not stop the others. */
    private void addFolder(Path folder) {
        Root tree = new Root(folder.endsWith("etc") ? folder.getParent() : folder);
        for (SettingsFile kind : SettingsFile.values()) {
            List<Path> found = kind.places().stream()
                    .flatMap(place -> tree.file(place).stream())
                    .toList();
            for (Path file : found.isEmpty()
                    ? new Root(folder).file(kind.fileName()).stream().toList()
                    : found) {
                try {
                    add(kind, file);
                } catch (FormatException e) {
                    failures.add(e.diagnostic());
                }
            }
        }
    }

    private void add(SettingsFile kind, Path file) throws FormatException {
        Source source = Source.open(file);
        if (kind != SettingsFile.KEYCAP) {
            statements.computeIfAbsent(kind, key -> new ArrayList<>()).addAll(Script.read(source, file));
        }
        paths.computeIfAbsent(kind, key -> new ArrayList<>()).add(file);
        for (Text.Line line : source.text().lines()) {
            String text = line.text().strip();
            if (text.startsWith(Shipment.DESCRIPTION)) {
                description.clear();
                Stream.of(text.split("\\s+"))
                        .filter(Statement::isAssignment)
                        .forEach(word -> description.add(Statement.of(file, line.number(), word)));
            }
        }
    }

    /** The settings files that were found. */
    public List<Path> paths() {
        return paths.values().stream().flatMap(List::stream).distinct().toList();
    }

    public List<Path> paths(SettingsFile kind) {
        return paths.getOrDefault(kind, List.of());
    }

    /** Why other settings files were left out. */
    List<Diagnostic> failures() {
        return failures;
    }

    /** What an export has noted of the machine, as assignments to a configuration's keys. */
    public List<Statement> description() {
        return description;
    }

    public List<Statement> statements(SettingsFile kind) {
        return statements.getOrDefault(kind, List.of());
    }

    /** The calls of these programs in rc.local. */
    public List<Statement> calls(String... programs) {
        return statements(SettingsFile.RC_LOCAL).stream()
                .filter(each -> !each.isAssignment() && List.of(programs).contains(each.name()))
                .toList();
    }

    /** The last assignment to each variable, in the order of those. */
    public List<Statement> assignments(SettingsFile kind) {
        Map<String, Statement> last = new LinkedHashMap<>();
        for (Statement statement : statements(kind)) {
            if (statement.isAssignment()) {
                last.remove(statement.name());
                last.put(statement.name(), statement);
            }
        }
        return List.copyOf(last.values());
    }

    /** The assignment in force, unless it turns the setting off with {@code NO} or with nothing. */
    public Optional<Statement> variable(SettingsFile kind, String name) {
        return assignments(kind).stream()
                .filter(each -> each.name().equals(name))
                .filter(each -> each.computed()
                        || !each.value().isBlank() && !each.value().equalsIgnoreCase("NO"))
                .findFirst();
    }

    public String value(SettingsFile kind, String name) {
        return variable(kind, name).map(Statement::value).orElse("");
    }

    /** Whether the system has this file or folder. */
    public boolean has(String path) {
        return root.find(path).isPresent();
    }

    public Optional<Path> file(String path) {
        return root.file(path);
    }

    /** Looks for a file as the system's tools would, but first beside the file that names it. */
    public Optional<Path> find(Statement naming, String name, Shelf shelf) {
        List<String> names = shelf.suffixes().stream()
                .flatMap(suffix -> PACKINGS.stream().map(packing -> name + suffix + packing))
                .toList();
        Root beside = new Root(naming.file().toAbsolutePath().normalize().getParent());
        Stream<Supplier<Stream<Optional<Path>>>> ways = Stream.of(
                () -> names.stream().map(each -> beside.file(each.substring(each.lastIndexOf('/') + 1))),
                () -> names.stream().map(each -> name.startsWith("/") ? root.file(each) : beside.file(each)),
                () -> shelf.folders().stream().map(folder -> root.search(folder, names)));
        return ways.flatMap(Supplier::get).flatMap(Optional::stream).findFirst();
    }
}
