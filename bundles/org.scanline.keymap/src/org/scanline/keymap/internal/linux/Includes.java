package org.scanline.keymap.internal.linux;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.formats.Source;
import org.scanline.formats.Suggestions;
import org.scanline.formats.Text;
import org.scanline.keymap.Flaw;
import org.scanline.keymap.internal.KeymapText;

/**
 * Finds and reads included files in the order of loadkeys. It keeps what it has read, so that a keymap stays the same
 * value through its edits whatever happens on the disk.
 */
final class Includes {
    private static final List<String> SYSTEM_FOLDERS =
            List.of("/usr/share/keymaps", "/usr/share/kbd/keymaps", "/usr/lib/kbd/keymaps");
    private static final List<String> NEARBY = List.of("../include", "../../include");
    private static final List<String> IN_TREE = List.of("include", "i386/include", "mac/include");
    private static final List<String> SUFFIXES = List.of("", ".gz", ".inc", ".inc.gz");

    private record Request(Optional<Path> from, String name) {}

    private final Map<Request, KeymapText> known = new HashMap<>();

    /** What stays the same for a file, however it is reached. */
    static Optional<Path> identity(KeymapText file) {
        return file.path().map(FileNames::real);
    }

    /** Whether a keymap saved under that name would get this very file by including the name. */
    static boolean wouldFind(String keymap, KmapLexer.Word name, Path included) {
        return find(new Request(Optional.of(new File(keymap).toPath()), decoded(name.text())))
                .map(FileNames::real)
                .equals(Optional.of(FileNames.real(included)));
    }

    synchronized KeymapText read(KeymapText from, KmapLexer.Word name) throws FormatException {
        Request request = new Request(from.path(), decoded(name.text()));
        KeymapText file = known.get(request);
        if (file == null) {
            Optional<Path> found = find(request);
            if (found.isEmpty()) {
                throw from.error(Flaw.Kind.INCLUDE, name.span().start(), missing(request));
            }
            file = KeymapText.of(Source.open(found.get()), true);
            known.put(request, file);
        }
        return file;
    }

    private static String decoded(String bytes) {
        return Text.decode(bytes.getBytes(StandardCharsets.ISO_8859_1)).content();
    }

    private static Optional<Path> find(Request request) {
        try {
            return folders(request.from()).stream()
                    .flatMap(folder -> SUFFIXES.stream().map(suffix -> folder.resolve(request.name() + suffix)))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .map(Includes::tidy);
        } catch (InvalidPathException notAName) {
            return Optional.empty();
        }
    }

    private static String missing(Request request) {
        List<String> present = folders(request.from()).stream()
                .flatMap(folder -> Stream.ofNullable(
                                folder.toAbsolutePath().toFile().list())
                        .flatMap(Stream::of))
                .map(name -> name.replaceFirst("(\\.inc)?(\\.gz)?$", ""))
                .sorted()
                .toList();
        String hint = Suggestions.hint(request.name(), present);
        return "cannot find the included file '" + request.name() + "'"
                + (hint.isEmpty() ? "; put it beside this one, or name its folder in LOADKEYS_INCLUDE_PATH" : hint);
    }

    private static List<Path> folders(Optional<Path> from) {
        String chosen = Objects.requireNonNullElse(System.getenv("LOADKEYS_INCLUDE_PATH"), "");
        return Stream.of(chosen.split(File.pathSeparator, -1))
                .flatMap(item -> item.isEmpty() ? usualFolders(from) : Stream.of(Path.of(item)))
                .distinct()
                .toList();
    }

    private static Stream<Path> usualFolders(Optional<Path> from) {
        List<Path> folders = new ArrayList<>(NEARBY.stream().map(Path::of).toList());
        List<Path> trees = new ArrayList<>();
        for (Path file : from.stream()
                .flatMap(path -> Stream.of(path, FileNames.real(path)))
                .toList()) {
            Path folder = file.resolveSibling("");
            folders.add(folder);
            NEARBY.forEach(nearby -> folders.add(folder.resolve(nearby)));
            // A copy of the system's keymaps serves as the system's folder for the files in it.
            for (Path above = FileNames.real(folder); above != null; above = above.getParent()) {
                if (above.endsWith("keymaps")) {
                    trees.add(above);
                }
            }
        }
        SYSTEM_FOLDERS.forEach(folder -> trees.add(Path.of(folder)));
        trees.forEach(tree -> IN_TREE.forEach(folder -> folders.add(tree.resolve(folder))));
        return folders.stream();
    }

    /** Drops the steps up, unless a symbolic link makes them lead elsewhere. */
    private static Path tidy(Path path) {
        return FileNames.real(path.normalize()).equals(FileNames.real(path)) ? path.normalize() : FileNames.real(path);
    }
}
