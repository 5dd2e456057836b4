package org.scanline.keymap.ui.internal.board;

import java.util.Optional;
import org.eclipse.swt.graphics.Rectangle;
import org.scanline.hardware.keyboard.Key;

/** A keyboard's shape laid out in an area, as large as fits and centred from left to right. */
public record Board(KeyboardShape shape, boolean withSide, Rectangle area) {
    /** The width of a letter key. */
    public double unit() {
        return Math.max(1, Math.min(area.width / shape.width(withSide), area.height / shape.height()));
    }

    public Optional<Key> keyAt(int x, int y) {
        double unit = unit();
        double across = (x - x(0)) / unit;
        double down = (y - area.y) / unit;
        return shape.places(withSide).stream()
                .filter(place -> place.contains(across, down))
                .map(KeyPlace::key)
                .findFirst();
    }

    /** The upper part of a key's cap, or all of it unless it has the shape of an L. */
    public Rectangle head(KeyPlace place) {
        return cap(
                place.left(),
                place.top(),
                place.right(),
                place.footLeft() > place.left() ? place.top() + 1 : place.bottom());
    }

    /** The lower part, which overlaps the upper one. */
    Rectangle foot(KeyPlace place) {
        return cap(
                place.footLeft(),
                place.footLeft() < place.left() ? place.top() + 1 : place.top(),
                place.right(),
                place.bottom());
    }

    Rectangle bounds() {
        return cap(0, 0, shape.width(withSide), shape.height());
    }

    private Rectangle cap(double left, double top, double right, double bottom) {
        int gap = (int) Math.max(2, unit() / 14);
        return new Rectangle(x(left), y(top), x(right) - x(left) - gap, y(bottom) - y(top) - gap);
    }

    private int x(double across) {
        return area.x + (int) Math.round((area.width - unit() * shape.width(withSide)) / 2 + across * unit());
    }

    private int y(double down) {
        return area.y + (int) Math.round(down * unit());
    }
}
