package org.scanline.ui.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.scanline.formats.FormatException;
import org.scanline.formats.SafeFiles;

/** A folder in the workspace's metadata with a few properties for each of the user's files. */
public enum StateFiles {
    /** The answers to what a file leaves open. */
    CHOICES("choices"),
    /** The edits that were not saved yet. */
    UNSAVED("unsaved");

    private static final String FILE = "scanline.file";
    private static final String SUFFIX = ".properties";

    private final String folderName;

    StateFiles(String folderName) {
        this.folderName = folderName;
    }

    public Map<String, String> get(Path file) {
        Map<String, String> values = load(entryOf(file));
        values.remove(FILE);
        return values;
    }

    public void put(Path file, Map<String, String> values) {
        Properties properties = new Properties();
        values.forEach(properties::setProperty);
        properties.setProperty(FILE, file.toString());
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            properties.store(bytes, null);
            Files.createDirectories(folder());
            SafeFiles.write(entryOf(file), bytes.toByteArray());
        } catch (IOException | FormatException e) {
            ILog.get().warn("Cannot keep the state of " + file + " in the workspace", e);
        }
    }

    public void remove(Path file) {
        try {
            Files.deleteIfExists(entryOf(file));
        } catch (IOException e) {
            ILog.get().warn("Cannot remove the state of " + file + " from the workspace", e);
        }
    }

    /** The files that have properties here. */
    public List<Path> files() {
        try (Stream<Path> entries = Files.list(folder())) {
            return entries.filter(entry -> entry.toString().endsWith(SUFFIX))
                    .map(entry -> load(entry).getOrDefault(FILE, ""))
                    .filter(name -> !name.isEmpty())
                    .map(Path::of)
                    .toList();
        } catch (IOException none) {
            return List.of();
        }
    }

    private static Map<String, String> load(Path entry) {
        Map<String, String> values = new HashMap<>();
        try (InputStream in = Files.newInputStream(entry)) {
            Properties properties = new Properties();
            properties.load(in);
            properties.stringPropertyNames().forEach(key -> values.put(key, properties.getProperty(key)));
        } catch (IOException | IllegalArgumentException none) {
            values.clear();
        }
        return values;
    }

    private Path entryOf(Path file) {
        return folder().resolve(UUID.nameUUIDFromBytes(file.toString().getBytes(StandardCharsets.UTF_8)) + SUFFIX);
    }

    private Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(StateFiles.class))
                .toPath()
                .resolve(folderName);
    }
}
