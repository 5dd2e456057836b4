package org.scanline.console.internal.config;

import java.util.List;
import org.scanline.formats.Place;

/** What a key was given, each value as it is printed, and where. */
public record Entry(List<String> values, Place place) {
    public Entry {
        values = List.copyOf(values);
    }
}
