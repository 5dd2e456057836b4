package org.scanline.keymap.ui.internal.board;

import org.scanline.hardware.keyboard.Key;

/**
 * Where a key lies, in widths of a letter key.
 *
 * @param footLeft of a key that is two rows high, where its lower row starts: an Enter key has the shape of an L
 * @param side whether it belongs to the editing keys and the keypad, which a narrow editor leaves out
 */
public record KeyPlace(Key key, double left, double top, double width, double height, double footLeft, boolean side) {
    double right() {
        return left + width;
    }

    double bottom() {
        return top + height;
    }

    boolean contains(double x, double y) {
        return y >= top && y < bottom() && x < right() && x >= (y < top + 1 ? left : footLeft);
    }

    /** How far another key is in a direction, or infinity if it does not lie that way. Straight ahead is nearest. */
    double distance(KeyPlace other, int across, int down) {
        double dx = other.left + other.width / 2 - left - width / 2;
        double dy = other.top + other.height / 2 - top - height / 2;
        double gapX = Math.max(other.left - right(), left - other.right());
        double gapY = Math.max(other.top - bottom(), top - other.bottom());
        boolean ahead = across == 0 ? gapY >= 0 && dy * down > 0 : gapY < 0 && dx * across > 0;
        if (!ahead) {
            return Double.POSITIVE_INFINITY;
        }
        return across == 0 ? gapY + 2 * Math.max(0, gapX) + Math.abs(dx) / 10 : Math.abs(dx);
    }
}
