package org.scanline.deploy.check;

import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.Place;
import org.scanline.formats.Severity;

/**
 * Something that will go wrong on the target system. An error means that the system refuses the file.
 *
 * @param rule a name that stays the same from release to release
 * @param message what the user would see on the machine, and what to do
 */
public record Finding(
        String file, Severity severity, String rule, String message, List<Location> locations, List<Fix<?>> fixes) {
    public Finding {
        locations = List.copyOf(locations);
        fixes = List.copyOf(fixes);
    }

    public static Finding of(String rule, Diagnostic diagnostic) {
        return new Finding(diagnostic.file(), diagnostic.severity(), rule, diagnostic.message(), List.of(), List.of())
                .at(diagnostic.place());
    }

    public Finding at(Location location) {
        return at(List.of(location));
    }

    public Finding at(Place place) {
        return place.equals(Place.NOWHERE) ? this : at(new Location.InSource(place));
    }

    public Finding at(Collection<? extends Location> more) {
        List<Location> all =
                Stream.<Location>concat(locations.stream(), more.stream()).toList();
        return new Finding(file, severity, rule, message, all, fixes);
    }

    public Finding atSlots(Collection<Integer> slots) {
        return at(slots.stream().map(Location.Slot::new).toList());
    }

    /** Adds a quick fix. The value may have been edited by the time it runs, so it should look at it afresh. */
    public <T> Finding fixedBy(String label, Class<T> kind, UnaryOperator<T> change) {
        List<Fix<?>> all = Stream.<Fix<?>>concat(fixes.stream(), Stream.of(new Fix<>(label, kind, change)))
                .toList();
        return new Finding(file, severity, rule, message, locations, all);
    }

    /** The first place in the file's source, if there is one. */
    public Place place() {
        for (Location location : locations) {
            if (location instanceof Location.InSource source) {
                return source.place();
            }
        }
        return Place.NOWHERE;
    }

    @Override
    public String toString() {
        return new Diagnostic(file, place(), severity, message) + " [" + rule + "]";
    }
}
