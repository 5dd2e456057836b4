package org.scanline.formats;

import java.util.List;
import java.util.Map;

/**
 * One way to keep a value in a file. Formats see unpacked bytes: gzip and uuencoding are {@link Packing}.
 *
 * @param <T> the immutable value that files of this format hold
 */
public interface Format<T> {
    /** The name on the command line, such as {@code psf}. */
    String id();

    /** The name for people, such as "PC Screen Font". */
    String title();

    /** Lower-case suffixes without the dot, the usual one first. */
    List<String> suffixes();

    /** Judges by content, and quickly: every format is asked about every file. */
    Match recognises(Source source);

    T read(Source source, Report report) throws FormatException;

    /** Writes all of the value that the format can hold, and tells the report the rest. */
    byte[] write(T value, Options options, Report report) throws FormatException;

    default boolean canRead() {
        return true;
    }

    default boolean canWrite() {
        return true;
    }

    /** Whether a file may hold other things too, as loader.conf does, which saving into it leaves alone. */
    default boolean sharesFiles() {
        return false;
    }

    /** What had to be guessed about this file. */
    default List<Choice> choices(Source source) {
        return List.of();
    }

    /**
     * Facts about a value that was read in this format, in the order to show them. Keys are lower-case words joined by
     * underscores; values are strings, numbers or Booleans.
     */
    default Map<String, Object> describe(T value) {
        return Map.of();
    }
}
