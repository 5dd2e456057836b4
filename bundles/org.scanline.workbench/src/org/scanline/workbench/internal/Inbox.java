package org.scanline.workbench.internal;

import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;

/**
 * A folder through which a second start hands its files to the running workbench. A request is a file of URIs, and
 * its removal is the answer. Unlike a socket, it is open to exactly those who may write to the workspace.
 */
final class Inbox {
    private static final String SUFFIX = ".request";
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final int POLL_MILLISECONDS = 50;

    private final Path folder;

    Inbox(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
    }

    /** Leaves a request, and returns whether it was taken in time. */
    boolean deliver(List<Path> files) throws IOException, InterruptedException {
        Path draft = Files.createTempFile(folder, "open", "");
        Files.write(draft, files.stream().map(file -> file.toUri().toString()).toList());
        Path request = Files.move(draft, Path.of(draft + SUFFIX), StandardCopyOption.ATOMIC_MOVE);
        Instant deadline = Instant.now().plus(PATIENCE);
        while (Files.exists(request) && Instant.now().isBefore(deadline)) {
            Thread.sleep(POLL_MILLISECONDS);
        }
        return !Files.deleteIfExists(request);
    }

    /** Passes on each request, those already waiting included, until the thread is interrupted. */
    void serve(Consumer<List<Path>> receiver) throws IOException, InterruptedException {
        try (WatchService watcher = folder.getFileSystem().newWatchService()) {
            WatchKey key = folder.register(watcher, StandardWatchEventKinds.ENTRY_CREATE);
            do {
                takeRequests(receiver);
                watcher.take().pollEvents();
            } while (key.reset());
        }
    }

    private void takeRequests(Consumer<List<Path>> receiver) throws IOException {
        try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
            for (Path request : requests) {
                List<String> uris = Files.readAllLines(request);
                Files.deleteIfExists(request);
                receiver.accept(uris.stream().map(URI::create).map(Path::of).toList());
            }
        }
    }
}
