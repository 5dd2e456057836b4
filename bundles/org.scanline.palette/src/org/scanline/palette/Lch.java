package org.scanline.palette;

import org.scanline.palette.internal.Light;

/**
 * A colour in OKLCH, where equal steps look about equal and the hue holds still while the rest changes.
 *
 * @param lightness from 0 to 1
 * @param chroma from 0 for grey to about {@link #MAX_CHROMA}
 * @param hue in degrees
 */
public record Lch(double lightness, double chroma, double hue) {
    /** Just above that of magenta, the most colourful of sRGB. */
    public static final double MAX_CHROMA = 0.33;

    private static final double[][] TO_CONES = {
        {0.4122214708, 0.5363325363, 0.0514459929},
        {0.2119034982, 0.6806995451, 0.1073969566},
        {0.0883024619, 0.2817188376, 0.6299787005}
    };
    private static final double[][] TO_LAB = {
        {0.2104542553, 0.7936177850, -0.0040720468},
        {1.9779984951, -2.4285922050, 0.4505937099},
        {0.0259040371, 0.7827717662, -0.8086757660}
    };
    private static final double[][] FROM_LAB = {
        {1, 0.3963377774, 0.2158037573}, {1, -0.1055613458, -0.0638541728}, {1, -0.0894841775, -1.2914855480}
    };
    private static final double[][] FROM_CONES = {
        {4.0767416621, -3.3077115913, 0.2309699292},
        {-1.2684380046, 2.6097574011, -0.3413193965},
        {-0.0041960863, -0.7034186147, 1.7076147010}
    };
    private static final double GREY = 1e-4;
    private static final double CHROMA_STEP = 0.001;

    public static Lch of(int rgb) {
        Light lab = Light.of(rgb).times(TO_CONES).each(Math::cbrt).times(TO_LAB);
        double chroma = Math.hypot(lab.y(), lab.z());
        double hue = (Math.toDegrees(Math.atan2(lab.z(), lab.y())) + 360) % 360;
        return chroma < GREY ? new Lch(lab.x(), 0, 0) : new Lch(lab.x(), chroma, hue);
    }

    /** A colour that a monitor cannot show gives up chroma, and keeps its lightness and hue. */
    public int rgb() {
        for (double reduced = Math.min(chroma, MAX_CHROMA); reduced > 0; reduced -= CHROMA_STEP) {
            Light light = light(reduced);
            if (light.isShowable()) {
                return light.rgb();
            }
        }
        return light(0).rgb();
    }

    private Light light(double radius) {
        double angle = Math.toRadians(hue);
        return new Light(lightness, radius * Math.cos(angle), radius * Math.sin(angle))
                .times(FROM_LAB)
                .each(root -> root * root * root)
                .times(FROM_CONES);
    }
}
