package org.scanline.console.internal.syscons.saver;

import java.util.Arrays;
import java.util.List;

/** A picture of a dragonfly that bounces about. */
final class Logo implements Saver {
    private static final int SCREEN_WIDTH = 800;
    private static final int SCREEN_HEIGHT = 600;
    private static final int WIDTH = 123;
    private static final int HEIGHT = 134;
    private static final int[] COLOURS = {0, 0x66AACC, 0x33AA33, 0xFF5555};

    /** The right half of the picture, the later ones on top. */
    private static final List<Oval> OVALS = List.of(
            new Oval(32, 30, 29, 9, 1),
            new Oval(28, 50, 25, 8, 1),
            new Oval(0, 88, 3, 45, 2),
            new Oval(0, 38, 7, 20, 2),
            new Oval(5, 14, 6, 6, 3));

    private final byte[] pixels;
    private final byte[] picture = new byte[WIDTH * HEIGHT];
    private final Bouncer left;
    private final Bouncer top;

    private record Oval(int x, int y, double across, double down, int colour) {
        boolean contains(int pointX, int pointY) {
            return Math.hypot((pointX - x) / across, (pointY - y) / down) <= 1;
        }
    }

    Logo(Stage stage) {
        pixels = stage.graphics(SCREEN_WIDTH, SCREEN_HEIGHT, index -> index < COLOURS.length ? COLOURS[index] : 0);
        left = Bouncer.anywhere(SCREEN_WIDTH - WIDTH, stage.random());
        top = Bouncer.anywhere(SCREEN_HEIGHT - HEIGHT, stage.random());
        for (Oval oval : OVALS) {
            for (int at = 0; at < picture.length; at++) {
                if (oval.contains(Math.abs(at % WIDTH - WIDTH / 2), at / WIDTH)) {
                    picture[at] = (byte) oval.colour();
                }
            }
        }
    }

    @Override
    public boolean step() {
        Arrays.fill(pixels, (byte) 0);
        int corner = top.next() * SCREEN_WIDTH + left.next();
        for (int line = 0; line < HEIGHT; line++) {
            System.arraycopy(picture, line * WIDTH, pixels, corner + line * SCREEN_WIDTH, WIDTH);
        }
        return true;
    }
}
