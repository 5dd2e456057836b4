package org.scanline.formats;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The user's answers to what a file leaves open, such as its code page or the height of a raw font. */
public record Options(Map<String, String> values) {
    public static final Options NONE = new Options(Map.of());

    /** The code page of a file that does not say, or {@code utf-8}. */
    public static final String CHARSET = "charset";

    public Options {
        values = Map.copyOf(values);
    }

    public Options with(String key, String value) {
        Map<String, String> changed = new HashMap<>(values);
        changed.put(key, value);
        return new Options(changed);
    }

    public Optional<String> get(String key) {
        return Optional.ofNullable(values.get(key));
    }
}
