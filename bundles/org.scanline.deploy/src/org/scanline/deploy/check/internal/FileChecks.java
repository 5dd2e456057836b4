package org.scanline.deploy.check.internal;

import java.util.List;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.Finding;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.Formats;
import org.scanline.formats.Loaded;
import org.scanline.formats.Severity;

/**
 * The checks of one kind of file.
 *
 * @param <T> the kind of value
 */
public interface FileChecks<T> {
    String UNREADABLE = "unreadable";

    Formats<T> formats();

    List<Check<Subject<T>>> checks();

    /** The system that a file is most likely meant for. */
    TargetSystem usualTarget(Loaded<T> file);

    /** Whether the system's own loader reads files of this format, so that no conversion is implied. */
    default boolean isNative(Loaded<T> file, TargetSystem system) {
        return true;
    }

    /** What the reader tolerated. */
    default List<Diagnostic> warningsOf(Subject<T> file) {
        return file.loaded().warnings();
    }

    /** What to make of something that the reader tolerated. */
    default Finding findingOf(Diagnostic warning, Subject<T> file) {
        return Finding.of(ruleOf(warning), warning);
    }

    /** The rule under which to report what the reader said: an error that stopped it, or a warning. */
    default String ruleOf(Diagnostic diagnostic) {
        return diagnostic.severity() == Severity.ERROR ? UNREADABLE : "irregular-file";
    }
}
