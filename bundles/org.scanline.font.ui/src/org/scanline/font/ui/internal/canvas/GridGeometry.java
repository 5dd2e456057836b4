package org.scanline.font.ui.internal.canvas;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.scanline.font.Bitmap;
import org.scanline.font.edit.Box;
import org.scanline.font.edit.Pixel;

/**
 * Where the enlarged pixels are.
 *
 * @param size of one pixel
 * @param caption the room that a number in the margin takes
 */
record GridGeometry(int left, int top, int size, Point caption) {
    private static final int LARGEST = 40;
    private static final int MARGIN = 6;

    /** As large as fits, with row numbers on the left and the names of guides on the right. */
    static GridGeometry of(Rectangle area, Bitmap picture, Point caption) {
        int width = area.width - 3 * caption.x - MARGIN;
        int height = area.height - caption.y - MARGIN;
        int size = Math.max(1, Math.min(LARGEST, Math.min(width / picture.width(), height / picture.height())));
        return new GridGeometry(
                caption.x + Math.max(0, width - size * picture.width() + MARGIN) / 2,
                caption.y + Math.max(0, height - size * picture.height()) / 2,
                size,
                caption);
    }

    Rectangle boundsOf(Box box) {
        return new Rectangle(left + box.x() * size, top + box.y() * size, box.width() * size, box.height() * size);
    }

    Rectangle boundsOf(int x, int y) {
        return boundsOf(new Box(x, y, 1, 1));
    }

    Pixel pixelAt(int x, int y) {
        return new Pixel(Math.floorDiv(x - left, size), Math.floorDiv(y - top, size));
    }
}
