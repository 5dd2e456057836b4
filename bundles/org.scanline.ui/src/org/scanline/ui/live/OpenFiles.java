package org.scanline.ui.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.scanline.console.Configuration;
import org.scanline.console.Resolver;
import org.scanline.formats.FormatException;
import org.scanline.formats.Formats;
import org.scanline.formats.Loaded;
import org.scanline.formats.Options;
import org.scanline.ui.Document;
import org.scanline.ui.Documents;
import org.scanline.ui.internal.Stamp;

/** Gives the unsaved value of a file that is open, and reads any other only when it has changed on disk. */
public final class OpenFiles implements Resolver {
    private static final int MOST_KEPT = 32;

    private record Request(Path file, Formats<?> formats, Options options) {}

    private record Kept(Stamp stamp, Loaded<?> loaded) {}

    private final Map<Request, Kept> kept = new ConcurrentHashMap<>();

    @Override
    @SuppressWarnings("unchecked") // Both the document and the kept value came from these formats.
    public <T> Loaded<T> load(Path file, Formats<T> formats, Options options) throws FormatException {
        Optional<Document<?>> open = documentOf(file).filter(document -> document.formats() == formats);
        if (open.isPresent()) {
            return ((Document<T>) open.get()).loaded();
        }
        Request request = new Request(file, formats, options);
        Stamp stamp = Stamp.of(file);
        Kept known = kept.get(request);
        if (known != null && known.stamp().equals(stamp)) {
            return (Loaded<T>) known.loaded();
        }
        Loaded<T> loaded = Resolver.FILES.load(file, formats, options);
        if (kept.size() >= MOST_KEPT) {
            kept.clear();
        }
        kept.put(request, new Kept(stamp, loaded));
        return loaded;
    }

    public Configuration configuration(Path file) throws FormatException {
        Configuration configuration =
                load(file, Configuration.FORMATS, Options.NONE).value();
        return configuration.path().equals(Optional.of(file)) ? configuration : configuration.at(file);
    }

    /** Sees through symbolic links. */
    static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }

    private static Optional<Document<?>> documentOf(Path file) {
        return Documents.at(file)
                .or(() -> Documents.all().stream()
                        .filter(document -> isSame(document.path(), file))
                        .findFirst());
    }
}
