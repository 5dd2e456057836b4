package org.scanline.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;

/** Writes the results of one call, and refuses to let one replace another result or another input. */
final class Outputs {
    private final Streams streams;
    private final String directory;
    private final Map<Path, String> inputs = new HashMap<>();
    private final Map<Path, String> written = new HashMap<>();

    /** {@code directory} is made when it is first needed; it is empty if there is none. */
    Outputs(Streams streams, List<String> inputNames, String directory) {
        this.streams = streams;
        this.directory = directory;
        for (String name : inputNames) {
            identity(name).ifPresent(file -> inputs.put(file, name));
        }
    }

    void write(String input, String name, byte[] bytes) throws FormatException {
        if (directory.isEmpty()) {
            streams.write(name, bytes);
            return;
        }
        Optional<Path> existing = identity(name);
        if (existing.isPresent()) {
            String earlier = written.get(existing.get());
            if (earlier != null) {
                throw refusal(input, name + " is already the result of " + earlier);
            }
            if (inputs.containsKey(existing.get()) && !existing.equals(identity(input))) {
                throw refusal(input, name + " is another of the inputs");
            }
        } else if (written.isEmpty()) {
            createDirectory();
        }
        streams.write(name, bytes);
        identity(name).ifPresent(file -> written.put(file, input));
    }

    private void createDirectory() throws FormatException {
        try {
            if (!Files.isDirectory(FileNames.path(directory))) {
                Files.createDirectories(FileNames.path(directory));
            }
        } catch (IOException e) {
            throw new FormatException(directory, Place.NOWHERE, "this is no folder, and none can be made here");
        }
    }

    private static FormatException refusal(String input, String reason) {
        return new FormatException(input, Place.NOWHERE, "not converted: " + reason + "; convert this one with -o");
    }

    /** The real path, so that links and differences of case do not hide that two names are one file. */
    private static Optional<Path> identity(String name) {
        try {
            Path path = FileNames.path(name);
            return Files.exists(path) ? Optional.of(path.toRealPath()) : Optional.empty();
        } catch (IOException | FormatException unreachable) {
            return Optional.empty();
        }
    }
}
