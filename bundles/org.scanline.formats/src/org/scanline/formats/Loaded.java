package org.scanline.formats;

import java.util.List;

/**
 * A value with all that is needed to save it as it was found.
 *
 * @param <T> the kind of value
 */
public record Loaded<T>(T value, Format<T> format, Packing packing, List<Diagnostic> warnings) {
    public Loaded {
        warnings = List.copyOf(warnings);
    }
}
