package org.scanline.palette.internal;

import java.util.function.DoubleUnaryOperator;
import org.scanline.palette.Rgb;

/** Three linear components of a colour; those of sRGB unless a matrix has taken them elsewhere. */
public record Light(double x, double y, double z) {
    private static final double ROUNDING = 1e-4;

    public static Light of(int rgb) {
        return new Light(Rgb.red(rgb), Rgb.green(rgb), Rgb.blue(rgb))
                .each(level -> level / Rgb.MAX)
                .decoded();
    }

    /** Undoes the transfer curve that sRGB and Display P3 share. */
    Light decoded() {
        return each(level -> level <= 0.04045 ? level / 12.92 : Math.pow((level + 0.055) / 1.055, 2.4));
    }

    public Light each(DoubleUnaryOperator change) {
        return new Light(change.applyAsDouble(x), change.applyAsDouble(y), change.applyAsDouble(z));
    }

    public double weighted(double... weights) {
        return weights[0] * x + weights[1] * y + weights[2] * z;
    }

    public Light times(double[][] matrix) {
        return new Light(weighted(matrix[0]), weighted(matrix[1]), weighted(matrix[2]));
    }

    public boolean isShowable() {
        return Math.min(x, Math.min(y, z)) > -ROUNDING && Math.max(x, Math.max(y, z)) < 1 + ROUNDING;
    }

    /** Clips what sRGB cannot show. */
    public int rgb() {
        return Rgb.of(encoded(x), encoded(y), encoded(z));
    }

    private static int encoded(double linear) {
        double level = linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
        return (int) Math.round(Rgb.MAX * Math.max(0, Math.min(1, level)));
    }
}
