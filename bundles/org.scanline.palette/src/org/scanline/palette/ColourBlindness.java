package org.scanline.palette;

import org.scanline.palette.internal.Light;

/** The three kinds of dichromacy, simulated with the matrices of Machado, Oliveira and Fernandes (2009). */
public enum ColourBlindness {
    PROTANOPIA("Protanopia (no red)", new double[][] {
        {0.152286, 1.052583, -0.204868}, {0.114503, 0.786281, 0.099216}, {-0.003882, -0.048116, 1.051998}
    }),
    DEUTERANOPIA("Deuteranopia (no green)", new double[][] {
        {0.367322, 0.860646, -0.227968}, {0.280085, 0.672501, 0.047413}, {-0.011820, 0.042940, 0.968881}
    }),
    TRITANOPIA("Tritanopia (no blue)", new double[][] {
        {1.255528, -0.076749, -0.178779}, {-0.078411, 0.930809, 0.147602}, {0.004733, 0.691367, 0.303900}
    });

    private final String label;
    private final double[][] matrix;

    ColourBlindness(String label, double[][] matrix) {
        this.label = label;
        this.matrix = matrix;
    }

    public String label() {
        return label;
    }

    /** The colour that looks to normal eyes as this one does to a dichromat. */
    public int seen(int rgb) {
        return Light.of(rgb).times(matrix).rgb();
    }
}
