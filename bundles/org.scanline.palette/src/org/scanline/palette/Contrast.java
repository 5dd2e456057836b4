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

    private static double luminance(int rgb) {
        return Light.of(rgb).weighted(0.2126, 0.7152, 0.0722);
    }
}
