package org.scanline.formats;

import java.util.Locale;

/** How much a diagnostic matters, most serious first. */
public enum Severity {
    ERROR,
    WARNING,
    INFO;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
