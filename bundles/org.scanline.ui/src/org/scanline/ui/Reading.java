package org.scanline.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.scanline.formats.Choice;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Formats;
import org.scanline.formats.Loaded;
import org.scanline.formats.Options;
import org.scanline.formats.Source;
import org.scanline.ui.internal.Stamp;

/** A file as it was found on disk. */
record Reading<T>(Storage<T> storage, Revision<T> revision, Stamp stamp, List<Choice> choices) {
    /** Reads in the given format, or else in the one that fits the content. */
    static <T> Reading<T> of(Path file, Formats<T> formats, Optional<Format<T>> format, Options options)
            throws FormatException {
        Stamp stamp = Stamp.of(file);
        Source source = Source.open(file).with(options);
        Loaded<T> loaded = format.isPresent() ? formats.read(source, format.get()) : formats.read(source);
        return new Reading<>(
                new Storage<>(file, loaded.format(), loaded.packing()),
                Revision.read(loaded.value(), options, loaded.warnings()),
                stamp,
                loaded.format().choices(source));
    }

    /** What the format that claims a file would ask of it, even if it cannot read it. */
    static List<Choice> choicesOf(Path file, Formats<?> formats, Options options) {
        try {
            Source source = Source.open(file).with(options);
            return formats.detect(source)
                    .map(claim -> claim.format().choices(source))
                    .orElse(List.of());
        } catch (FormatException unopenable) {
            return List.of();
        }
    }
}
