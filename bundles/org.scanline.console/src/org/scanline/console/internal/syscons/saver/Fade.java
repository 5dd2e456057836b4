package org.scanline.console.internal.syscons.saver;

/** Dims every colour to a dark grey, and the background to black. */
final class Fade implements Saver {
    private static final int DIMMEST = 60;
    private static final int STEPS = 256;

    private final Stage stage;
    private final int[] original;
    private int step;

    Fade(Stage stage) {
        this.stage = stage;
        this.original = stage.adapter().dac().save();
    }

    @Override
    public boolean step() {
        stage.setColours(index -> index == 0 ? 0 : dimmed(original[index]));
        return ++step < STEPS;
    }

    private int dimmed(int rgb) {
        int result = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            result |= Math.max((rgb >> shift & 0xFF) - step, DIMMEST) << shift;
        }
        return result;
    }
}
