package org.scanline.ui.internal;

import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import org.eclipse.core.runtime.ILog;
import org.scanline.ui.Subscription;

/** Tells the UI thread when a file may have changed on disk. */
public final class FileWatch {
    /** Programs save in several steps, and only the last one leaves a file worth reading. */
    private static final int SETTLING_MILLIS = 150;

    private FileWatch() {}

    public static Subscription start(Path file, Runnable listener) {
        try {
            Path real = file.toRealPath();
            WatchService service = real.getFileSystem().newWatchService();
            Thread thread = new Thread(() -> watch(real, service, listener), "Watching " + file.getFileName());
            thread.setDaemon(true);
            thread.start();
            return thread::interrupt;
        } catch (IOException unwatchable) {
            // The editor also looks at the file whenever it is activated.
            return () -> {};
        }
    }

    private static void watch(Path file, WatchService service, Runnable listener) {
        try (service) {
            file.getParent()
                    .register(
                            service,
                            StandardWatchEventKinds.ENTRY_CREATE,
                            StandardWatchEventKinds.ENTRY_MODIFY,
                            StandardWatchEventKinds.ENTRY_DELETE);
            while (true) {
                WatchKey key = service.take();
                Thread.sleep(SETTLING_MILLIS);
                if (key.pollEvents().stream()
                        .anyMatch(event -> file.getFileName().equals(event.context()))) {
                    Background.onUiThread(listener);
                }
                key.reset();
            }
        } catch (InterruptedException | ClosedWatchServiceException ended) {
            Thread.currentThread().interrupt();
        } catch (IOException e) {
            ILog.get().info("Changes to " + file + " are noticed only when its editor is activated: " + e);
        }
    }
}
