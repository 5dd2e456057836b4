package org.scanline.console.internal.syscons.saver;

import java.util.Arrays;
import java.util.Random;

/** Three dragon curves that grow from one point, a segment at a time. */
final class Dragon implements Saver {
    private static final int SEGMENTS = 1 << 13;
    private static final int CURVES = 3;
    private static final int LONGEST_SEGMENT = 8;
    private static final int[] COLOURS = {0, 0xFF5555, 0x55FF55, 0x5555FF};
    private static final int[] ACROSS = {1, 0, -1, 0};
    private static final int[] DOWN = {0, 1, 0, -1};

    private final Random random;
    private final byte[] pixels;
    private final int[] x = new int[CURVES];
    private final int[] y = new int[CURVES];
    private int length;
    private int segment;

    Dragon(Stage stage) {
        random = stage.random();
        pixels = stage.graphics(Stage.WIDTH, Stage.HEIGHT, index -> index < COLOURS.length ? COLOURS[index] : 0);
    }

    @Override
    public boolean step() {
        if (segment == 0) {
            Arrays.fill(pixels, (byte) 0);
            Arrays.fill(x, random.nextInt(Stage.WIDTH));
            Arrays.fill(y, random.nextInt(Stage.HEIGHT));
            length = 1 + random.nextInt(LONGEST_SEGMENT);
        }
        // The quarter turns that a folded strip has made so far are the set bits of the segment's Gray code.
        int turns = Integer.bitCount(segment ^ segment >> 1);
        for (int curve = 0; curve < CURVES; curve++) {
            draw(curve, (turns + curve) % ACROSS.length);
        }
        segment = (segment + 1) % SEGMENTS;
        return true;
    }

    private void draw(int curve, int heading) {
        for (int pixel = 0; pixel < length; pixel++) {
            if (x[curve] >= 0 && x[curve] < Stage.WIDTH && y[curve] >= 0 && y[curve] < Stage.HEIGHT) {
                pixels[y[curve] * Stage.WIDTH + x[curve]] = (byte) (curve + 1);
            }
            x[curve] += ACROSS[heading];
            y[curve] += DOWN[heading];
        }
    }
}
