package org.scanline.deploy.transfer.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The folder that stands for a system's {@code /}. No path or link leads out of it. */
record Root(Path folder) {
    private static final int MOST_LINKS = 40;
    private static final int DEEPEST_FOLDER = 4;

    /** The file or folder that the system has at this path. */
    Optional<Path> find(String path) {
        Deque<String> rest = new ArrayDeque<>(List.of(path.split("/")));
        Path at = folder;
        int links = 0;
        try {
            while (!rest.isEmpty() && links < MOST_LINKS) {
                Path next = at.resolve(rest.remove()).normalize();
                if (!next.startsWith(folder)) {
                    at = folder;
                } else if (!next.equals(folder) && Files.isSymbolicLink(next)) {
                    links++;
                    String target = Files.readSymbolicLink(next).toString();
                    at = target.startsWith("/") ? folder : at;
                    rest = new ArrayDeque<>(Stream.concat(Stream.of(target.split("/")), rest.stream())
                            .toList());
                } else {
                    at = next;
                }
            }
        } catch (IOException | InvalidPathException unusable) {
            return Optional.empty();
        }
        return links < MOST_LINKS && Files.exists(at) ? Optional.of(at) : Optional.empty();
    }

    Optional<Path> file(String path) {
        return find(path).filter(Files::isRegularFile);
    }

    /** The file with the earliest of these names, in one of the system's folders or below it. */
    Optional<Path> search(String path, List<String> names) {
        Optional<Path> start = find(path);
        if (start.isEmpty()) {
            return Optional.empty();
        }
        try (Stream<Path> tree = Files.walk(start.get(), DEEPEST_FOLDER)) {
            List<String> all = tree.map(
                            file -> "/" + folder.relativize(file).toString().replace('\\', '/'))
                    // Maps for other keyboards than the PC's have the same names.
                    .sorted(Comparator.comparing((String file) -> !file.contains("/i386/"))
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
            return names.stream()
                    .flatMap(name -> all.stream().filter(file -> file.endsWith("/" + name)))
                    .flatMap(file -> file(file).stream())
                    .findFirst();
        } catch (IOException | UncheckedIOException unreadable) {
            return Optional.empty();
        }
    }
}
