package org.scanline.palette;

import org.scanline.palette.internal.Light;

/** The contrast of text against its background, as WCAG 2 measures it. */
public final class Contrast {
    /** WCAG's level AA for body text. */
    public static final double GOOD = 4.5;

    /** The least that WCAG allows for any text. */
    public static final double READABLE = 3;

    private static final double FLARE = 0.05;

    private Contrast() {}

    /** From 1 for equal colours to 21 for black and white, whichever is in front. */
    public static double ratio(int rgb, int otherRgb) {
        double one = luminance(rgb) + FLARE;
        double other = luminance(otherRgb) + FLARE;
        return Math.max(one, other) / Math.min(one, other);
    }

    /** Black or white, whichever reads better on this colour. */
    public static int inkOn(int rgb) {
        return ratio(rgb, 0) >= ratio(rgb, 0xFFFFFF) ? 0 : 0xFFFFFF;
    }

    /** The colour, moved towards black or white just far enough to have this contrast with the background. */
    public static int raised(int rgb, int background, double wanted) {
        int ink = inkOn(background);
        for (int step = 0; step < Rgb.MAX; step++) {
            int mixed = mix(rgb, ink, step);
            if (ratio(mixed, background) >= wanted) {
                return mixed;
            }
        }
        return ink;
    }

    /** At step 0 the first colour, and at step 255 the second. */
    private static int mix(int from, int to, int step) {
        return Rgb.ofChannels(
                channel -> (Rgb.channel(from, channel) * (Rgb.MAX - step) + Rgb.channel(to, channel) * step) / Rgb.MAX);
    }

    private static double luminance(int rgb) {
        return Light.of(rgb).weighted(0.2126, 0.7152, 0.0722);
    }
}
