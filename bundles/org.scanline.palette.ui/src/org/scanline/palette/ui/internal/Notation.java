package org.scanline.palette.ui.internal;

import java.util.List;
import org.scanline.palette.Lch;
import org.scanline.palette.Rgb;

/** A way to write a colour as three whole numbers. */
enum Notation {
    EIGHT_BITS("RGB, 8-bit", List.of("Red", "Green", "Blue"), List.of(Rgb.MAX, Rgb.MAX, Rgb.MAX)) {
        @Override
        double[] levels(int rgb) {
            return new double[] {Rgb.red(rgb), Rgb.green(rgb), Rgb.blue(rgb)};
        }

        @Override
        int rgb(double[] levels) {
            return Rgb.ofChannels(channel -> (int) levels[channel]);
        }
    },

    SIX_BITS(
            "RGB, 6-bit", List.of("Red", "Green", "Blue"), List.of(Rgb.MAX_SIX_BIT, Rgb.MAX_SIX_BIT, Rgb.MAX_SIX_BIT)) {
        @Override
        double[] levels(int rgb) {
            return EIGHT_BITS.levels(Rgb.ofChannels(channel -> Rgb.narrow(Rgb.channel(rgb, channel))));
        }

        @Override
        int rgb(double[] levels) {
            return Rgb.ofChannels(channel -> Rgb.widen((int) levels[channel]));
        }
    },

    /** Lightness and chroma in percents of their range, and the hue in degrees. */
    LCH("OKLCH", List.of("Lightness", "Chroma", "Hue"), List.of(100, 100, 359)) {
        @Override
        double[] levels(int rgb) {
            Lch colour = Lch.of(rgb);
            return new double[] {100 * colour.lightness(), 100 * colour.chroma() / Lch.MAX_CHROMA, colour.hue()};
        }

        @Override
        int rgb(double[] levels) {
            return new Lch(levels[0] / 100, levels[1] / 100 * Lch.MAX_CHROMA, levels[2]).rgb();
        }
    };

    private final String label;
    private final List<String> axes;
    private final List<Integer> maxima;

    Notation(String label, List<String> axes, List<Integer> maxima) {
        this.label = label;
        this.axes = axes;
        this.maxima = maxima;
    }

    /** Not rounded, so that moving one slider leaves the other two qualities exactly as they were. */
    abstract double[] levels(int rgb);

    abstract int rgb(double[] levels);

    String label() {
        return label;
    }

    String axis(int axis) {
        return axes.get(axis);
    }

    int maximum(int axis) {
        return maxima.get(axis);
    }
}
