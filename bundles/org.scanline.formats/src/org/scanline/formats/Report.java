package org.scanline.formats;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects what a reader tolerated and what a writer had to drop. */
public final class Report {
    private final String file;
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Set<String> losses = new LinkedHashSet<>();

    /** A report on the file that is being read or written. */
    public Report(String file) {
        this.file = file;
    }

    public String file() {
        return file;
    }

    public void warn(Place place, String message) {
        add(new Diagnostic(file, place, Severity.WARNING, message));
    }

    /** Adds a diagnostic that may concern another file, such as an included one. */
    public void add(Diagnostic diagnostic) {
        if (warnings.size() < Limits.DIAGNOSTICS) {
            warnings.add(diagnostic);
        }
    }

    /** Notes something that the format cannot hold, as a noun phrase: "the Unicode table", "3 comments". */
    public void lose(String what) {
        losses.add(what);
    }

    /** The failure to throw when the format cannot hold the value at all. */
    public FormatException refusal(String message) {
        return new FormatException(file, Place.NOWHERE, message);
    }

    public List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    public List<String> losses() {
        return List.copyOf(losses);
    }
}
