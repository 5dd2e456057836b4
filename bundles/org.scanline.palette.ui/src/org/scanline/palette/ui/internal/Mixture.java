package org.scanline.palette.ui.internal;

/**
 * The positions of the three sliders. They say more than their colour does: the hue of a grey, or a chroma that no
 * monitor reaches.
 */
final class Mixture {
    private final Notation notation;
    private final double[] levels;
    private final int rgb;

    private Mixture(Notation notation, double[] levels, int rgb) {
        this.notation = notation;
        this.levels = levels;
        this.rgb = rgb;
    }

    static Mixture of(Notation notation, int rgb) {
        return new Mixture(notation, notation.levels(rgb), rgb);
    }

    Notation notation() {
        return notation;
    }

    int rgb() {
        return rgb;
    }

    int level(int axis) {
        return Math.min(notation.maximum(axis), (int) Math.round(levels[axis]));
    }

    /** With one slider moved, as far as it goes. */
    Mixture with(int axis, int level) {
        double[] moved = levels.clone();
        moved[axis] = Math.max(0, Math.min(notation.maximum(axis), level));
        return new Mixture(notation, moved, notation.rgb(moved));
    }
}
