package org.scanline.ui;

import java.util.List;
import org.scanline.formats.Severity;

/** A finding as an editor shows it: on each of its spots, with its quick fixes. */
public record Mark(Severity severity, String message, List<Spot> spots, List<Fix> fixes) {
    /** A quick fix, which makes one undoable edit. */
    public record Fix(String label, Runnable apply) {}

    public Mark {
        spots = List.copyOf(spots);
        fixes = List.copyOf(fixes);
    }
}
