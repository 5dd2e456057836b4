package org.scanline.workbench.internal;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;

/** Where projects and settings live: the folder given with {@code -data}, or else one in the user's data folder. */
final class WorkspaceFolder {
    private WorkspaceFolder() {}

    /** Settles the platform's instance location, and returns its folder. */
    static Path choose(Location location) throws IOException {
        if (!location.isSet()) {
            Path folder = Files.createDirectories(usersDataFolder().resolve("workspace"));
            // The platform takes the path of a file URL literally, so it must not be escaped.
            location.set(new URL("file", "", folder.toUri().getPath()), false);
        }
        return new File(location.getURL().getPath()).toPath();
    }

    private static Path usersDataFolder() {
        Path home = folderIn("HOME").orElse(Path.of(System.getProperty("user.home")));
        return switch (Platform.getOS()) {
            case Platform.OS_WIN32 -> folderIn("APPDATA").orElse(home).resolve("Scanline");
            case Platform.OS_MACOSX -> home.resolve("Library/Application Support/Scanline");
            default ->
                folderIn("XDG_DATA_HOME").orElse(home.resolve(".local/share")).resolve("scanline");
        };
    }

    private static Optional<Path> folderIn(String variable) {
        return Optional.ofNullable(System.getenv(variable)).map(Path::of).filter(Path::isAbsolute);
    }
}
