package org.scanline.formats;

import java.util.List;

/**
 * Something that a file leaves open and the reader had to guess. Reading it again with {@link Options} decides it.
 *
 * @param key the option that decides it
 * @param value the value in force
 * @param alternatives the values on offer, or none if it is a number
 */
public record Choice(String key, String label, String value, List<String> alternatives) {
    public Choice {
        alternatives = List.copyOf(alternatives);
    }
}
