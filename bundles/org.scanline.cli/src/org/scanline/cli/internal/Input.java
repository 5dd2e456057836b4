package org.scanline.cli.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scanline.formats.Choice;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Formats;
import org.scanline.formats.Loaded;
import org.scanline.formats.Source;

/**
 * A file of any kind that was read.
 *
 * @param <T> the kind of value
 */
record Input<T>(Formats<T> kind, Source source, Loaded<T> loaded) {
    /** Reads in the named format, or in the recognised one if the name is empty. */
    static <T> Input<T> read(Formats<T> kind, Source source, String formatId) throws FormatException {
        Optional<Format<T>> named = formatId.isEmpty() ? Optional.empty() : kind.byId(formatId);
        return new Input<>(kind, source, named.isPresent() ? kind.read(source, named.get()) : kind.read(source));
    }

    Format<T> format() {
        return loaded.format();
    }

    Map<String, Object> facts() {
        return format().describe(loaded.value());
    }

    List<Choice> choices() {
        return format().choices(source);
    }
}
