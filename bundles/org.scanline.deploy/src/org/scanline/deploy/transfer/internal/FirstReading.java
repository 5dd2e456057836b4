package org.scanline.deploy.transfer.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.scanline.console.Resolver;
import org.scanline.formats.FormatException;
import org.scanline.formats.Formats;
import org.scanline.formats.Loaded;
import org.scanline.formats.Options;

/** Keeps each file as it was first read, so that another driver or code page does not change what the file means. */
public final class FirstReading implements Resolver {
    private final Resolver resolver;
    private final Map<Path, Options> readWith = new HashMap<>();
    private final Map<Path, Object> values = new LinkedHashMap<>();

    public FirstReading(Resolver resolver) {
        this.resolver = resolver;
    }

    @Override
    public <T> Loaded<T> load(Path file, Formats<T> formats, Options options) throws FormatException {
        readWith.putIfAbsent(file, options);
        Loaded<T> loaded = resolver.load(file, formats, readWith.getOrDefault(file, options));
        values.put(file, Objects.requireNonNull(loaded.value()));
        return loaded;
    }

    /** All that has been read so far. */
    public Map<Path, Object> values() {
        return values;
    }
}
