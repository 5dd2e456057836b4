package org.scanline.ui;

import java.util.List;
import org.scanline.formats.Severity;

/** A finding as an editor shows it: on each of its spots. */
public record Mark(Severity severity, String message, List<Spot> spots) {
    public Mark {
        spots = List.copyOf(spots);
    }
}
