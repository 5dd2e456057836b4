package org.scanline.console.internal.syscons.saver;

import java.util.Arrays;

/** Four layers of stars that drift to the right, the brighter ones faster. */
final class Warp implements Saver {
    private static final int[] STARS_BY_LAYER = {120, 60, 30, 15};
    private static final int[] COLOURS = {0, 0x666666, 0x999999, 0xCCCCCC, 0xFFFFFF};

    private final byte[] pixels;
    private final int[][] layers = new int[STARS_BY_LAYER.length][];

    Warp(Stage stage) {
        pixels = stage.graphics(Stage.WIDTH, Stage.HEIGHT, index -> index < COLOURS.length ? COLOURS[index] : 0);
        Arrays.setAll(
                layers,
                layer -> stage.random()
                        .ints(STARS_BY_LAYER[layer], 0, pixels.length)
                        .toArray());
    }

    @Override
    public boolean step() {
        Arrays.fill(pixels, (byte) 0);
        for (int speed = 1; speed <= layers.length; speed++) {
            int[] stars = layers[speed - 1];
            for (int star = 0; star < stars.length; star++) {
                stars[star] = (stars[star] + speed) % pixels.length;
                pixels[stars[star]] = (byte) speed;
            }
        }
        return true;
    }
}
