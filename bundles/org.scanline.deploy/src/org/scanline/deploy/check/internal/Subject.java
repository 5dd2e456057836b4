package org.scanline.deploy.check.internal;

import java.util.List;
import java.util.Optional;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.Finding;
import org.scanline.formats.Loaded;
import org.scanline.formats.Severity;

/**
 * A file to be checked for a system.
 *
 * @param <T> the kind of value
 * @param asIs whether the file itself goes to the system's loader; if not, export converts it first
 */
public record Subject<T>(String file, Loaded<T> loaded, TargetSystem target, boolean asIs) {
    public T value() {
        return loaded.value();
    }

    /** This subject, if its value is of the given kind. */
    @SuppressWarnings("unchecked")
    public <V> Optional<Subject<V>> as(Class<V> kind) {
        return kind.isInstance(value()) ? Optional.of((Subject<V>) this) : Optional.empty();
    }

    public String formatId() {
        return loaded.format().id();
    }

    public Finding error(String rule, String message) {
        return finding(Severity.ERROR, rule, message);
    }

    public Finding warning(String rule, String message) {
        return finding(Severity.WARNING, rule, message);
    }

    public Finding info(String rule, String message) {
        return finding(Severity.INFO, rule, message);
    }

    public Finding finding(Severity severity, String rule, String message) {
        return new Finding(file, severity, rule, message, List.of(), List.of());
    }
}
