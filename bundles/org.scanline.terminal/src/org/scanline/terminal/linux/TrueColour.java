package org.scanline.terminal.linux;

/** How the kernel brings xterm's 256 colours and 24-bit colours down to text colours in PC order. */
final class TrueColour {

    private static final int THIRD = 85;
    private static final int GREY = 7;
    private static final int BRIGHT = 8;
    private static final int FIRST_OF_CUBE = 16;
    private static final int FIRST_GREY = 232;

    private TrueColour() {}

    static int of(int red, int green, int blue) {
        return (red & 0xFF) << 16 | (green & 0xFF) << 8 | blue & 0xFF;
    }

    static int indexed(int index) {
        if (index < FIRST_OF_CUBE) {
            int floor = index < BRIGHT ? 0 : THIRD;
            return of(level(index, 0) + floor, level(index, 1) + floor, level(index, 2) + floor);
        }
        if (index < FIRST_GREY) {
            int cube = index - FIRST_OF_CUBE;
            return of(cube / 36 * THIRD / 2, cube / 6 % 6 * THIRD / 2, cube % 6 * THIRD / 2);
        }
        int grey = 10 * index - 2312;
        return of(grey, grey, grey);
    }

    /** From 0 to 15. */
    static int foreground(int rgb) {
        int most = Math.max(rgb >> 16, Math.max(rgb >> 8 & 0xFF, rgb & 0xFF));
        int hue = channelsAbove(rgb, most / 2);
        if (hue == GREY && most <= THIRD) {
            return BRIGHT;
        }
        return most > 2 * THIRD ? hue | BRIGHT : hue;
    }

    /** From 0 to 7. */
    static int background(int rgb) {
        return channelsAbove(rgb, 127);
    }

    private static int level(int index, int bit) {
        return (index >> bit & 1) * 2 * THIRD;
    }

    private static int channelsAbove(int rgb, int level) {
        return (rgb >> 16 > level ? 4 : 0) | ((rgb >> 8 & 0xFF) > level ? 2 : 0) | ((rgb & 0xFF) > level ? 1 : 0);
    }
}
