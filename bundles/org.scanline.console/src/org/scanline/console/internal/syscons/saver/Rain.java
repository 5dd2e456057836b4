package org.scanline.console.internal.syscons.saver;

/** Streaks of blue that fall because the palette turns; the pixels never change. */
final class Rain implements Saver {
    private static final int SHADES = 63;

    private final Stage stage;
    private int turned;

    Rain(Stage stage) {
        this.stage = stage;
        byte[] pixels = stage.graphics(Stage.WIDTH, Stage.HEIGHT, this::colour);
        for (int x = 0; x < Stage.WIDTH; x += 2) {
            int start = stage.random().nextInt(SHADES);
            for (int y = 0; y < Stage.HEIGHT; y++) {
                pixels[y * Stage.WIDTH + x] = (byte) (1 + (start + y) % SHADES);
            }
        }
    }

    @Override
    public boolean step() {
        turned = (turned + 1) % SHADES;
        stage.setColours(this::colour);
        return true;
    }

    private int colour(int index) {
        return index == 0 || index > SHADES ? 0 : 4 * (1 + Math.floorMod(index - 1 - turned, SHADES));
    }
}
