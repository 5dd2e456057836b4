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
 * @param namesGuides whether there is room on the right for the names of the guides
 */
record GridGeometry(int left, int top, int size, Point caption, boolean namesGuides) {
    private static final int LARGEST = 40;
    private static final int MARGIN = 6;

    /** Pixels smaller than this are hard to hit, so the names of the guides give way to them. */
    private static final int COMFORTABLE = 12;

    /** As large as fits, with row numbers on the left and the names of guides on the right. */
    static GridGeometry of(Rectangle area, Bitmap picture, Point caption) {
        int height = area.height - caption.y - MARGIN;
        int byHeight = Math.min(LARGEST, height / picture.height());
        int besideNames = area.width - 3 * caption.x - MARGIN;
        boolean named = besideNames / picture.width() >= Math.min(COMFORTABLE, byHeight);
        int width = named ? besideNames : area.width - caption.x - MARGIN;
        int size = Math.max(1, Math.min(byHeight, width / picture.width()));
        return new GridGeometry(
                caption.x + Math.max(0, width - size * picture.width()) / 2,
                caption.y + Math.max(0, height - size * picture.height()) / 2,
                size,
                caption,
                named);
    }

    Rectangle boundsOf(Box box) {
        return new Rectangle(left + box.x() * size, top + box.y() * size, box.width() * size, box.height() * size);
    }

    Rectangle boundsOf(int x, int y) {
        return boundsOf(new Box(x, y, 1, 1));
    }

    /** The box with the rules on all four sides. */
    Rectangle ruled(Box box) {
        Rectangle bounds = boundsOf(box);
        return new Rectangle(bounds.x - 1, bounds.y - 1, bounds.width + 1, bounds.height + 1);
    }

    Pixel pixelAt(int x, int y) {
        return new Pixel(Math.floorDiv(x - left, size), Math.floorDiv(y - top, size));
    }
}
