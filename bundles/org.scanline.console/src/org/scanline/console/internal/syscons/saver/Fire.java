package org.scanline.console.internal.syscons.saver;

import java.util.Random;

/** Flames that rise from a hidden row of random heat. */
final class Fire implements Saver {
    private static final int COOLEST_FUEL = 96;

    private final Random random;
    private final byte[] pixels;

    /** The picture, the hidden row, and one more cell for the last pixel's right neighbour. */
    private final byte[] heat = new byte[Stage.WIDTH * (Stage.HEIGHT + 1) + 1];

    Fire(Stage stage) {
        random = stage.random();
        pixels = stage.graphics(
                Stage.WIDTH,
                Stage.HEIGHT,
                index -> (index + 1 & 0xFF) << 16 | (2 * Math.max(0, index - 127) & 0xFF) << 8);
    }

    @Override
    public boolean step() {
        for (int at = pixels.length; at < heat.length; at++) {
            heat[at] = (byte) random.nextInt(COOLEST_FUEL, 256);
        }
        for (int at = 0; at < pixels.length; at++) {
            int below = at + Stage.WIDTH;
            int sum = heatAt(at) + heatAt(below - 1) + heatAt(below) + heatAt(below + 1);
            heat[at] = (byte) Math.max(0, sum / 4 - 1);
        }
        System.arraycopy(heat, 0, pixels, 0, pixels.length);
        return true;
    }

    private int heatAt(int at) {
        return heat[at] & 0xFF;
    }
}
