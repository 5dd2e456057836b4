package org.scanline.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects what a reader tolerated and what a writer had to drop. */
public final class Report {
    private final String file;
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Map<String, String> topicsByLoss = new LinkedHashMap<>();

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
        lose(what, "");
    }

    /** The same with a word by which a program can tell what sort of loss it is, as a {@link Diagnostic} has. */
    public void lose(String what, String topic) {
        topicsByLoss.putIfAbsent(what, topic);
    }

    /** The failure to throw when the format cannot hold the value at all. */
    public FormatException refusal(String message) {
        return new FormatException(file, Place.NOWHERE, message);
    }

    public List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    public List<String> losses() {
        return List.copyOf(topicsByLoss.keySet());
    }

    public List<String> lossesOf(String topic) {
        return losses().stream()
                .filter(what -> topic.equals(topicsByLoss.get(what)))
                .toList();
    }
}
