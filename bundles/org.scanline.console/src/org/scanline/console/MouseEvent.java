package org.scanline.console;

/**
 * A report from the mouse.
 *
 * @param x in pixels from the left of the adapter's picture
 * @param button 1, 2 or 3 for left, middle and right; 0 for a motion
 * @param clicks of a press, counting up in quick succession; 0 for a release
 */
public record MouseEvent(int x, int y, int button, int clicks) {
    public static MouseEvent motion(int x, int y) {
        return new MouseEvent(x, y, 0, 0);
    }
}
