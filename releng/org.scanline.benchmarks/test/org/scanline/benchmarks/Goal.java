package org.scanline.benchmarks;

import java.util.Locale;

/** A bound on the ratio of two figures from one run. */
record Goal(double bound, boolean isUpper) {
    static Goal atMost(double bound) {
        return new Goal(bound, true);
    }

    static Goal atLeast(double bound) {
        return new Goal(bound, false);
    }

    /** Prints a row of a Markdown table. */
    void report(String what, double figure, double baseline, String unit) {
        double ratio = figure / baseline;
        boolean met = isUpper ? ratio <= bound : ratio >= bound;
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f %s | %.1f %s | %.3g | %s %s%s |%n",
                what,
                figure,
                unit,
                baseline,
                unit,
                ratio,
                isUpper ? "at most" : "at least",
                bound,
                met ? "" : ", MISSED");
    }
}
