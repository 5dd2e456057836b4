package org.scanline.font.ui.internal.canvas;

import java.util.Arrays;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.scanline.font.Bitmap;
import org.scanline.ui.live.DevicePixels;

/**
 * Part of a control, painted in memory and shown with one call. That is many times faster than a call for each run of
 * pixels, and stays sharp on a HiDPI screen.
 */
final class Raster {
    private final Rectangle area;
    private final int[] pixels;

    Raster(Rectangle area, int background) {
        this.area = area;
        pixels = new int[area.width * area.height];
        Arrays.fill(pixels, background);
    }

    void fill(int x, int y, int width, int height, int colour) {
        int left = Math.max(x - area.x, 0);
        int right = Math.min(x + width - area.x, area.width);
        int bottom = Math.min(y + height - area.y, area.height);
        for (int row = Math.max(y - area.y, 0); row < bottom && left < right; row++) {
            Arrays.fill(pixels, row * area.width + left, row * area.width + right, colour);
        }
    }

    /** Draws a border on the inside of a rectangle. */
    void frame(Rectangle box, int thickness, int colour) {
        fill(box.x, box.y, box.width, thickness, colour);
        fill(box.x, box.y + box.height - thickness, box.width, thickness, colour);
        fill(box.x, box.y, thickness, box.height, colour);
        fill(box.x + box.width - thickness, box.y, thickness, box.height, colour);
    }

    void draw(Bitmap bitmap, int left, int top, int scale, int colour) {
        for (int y = 0; y < bitmap.height(); y++) {
            for (int x = 0; x < bitmap.width(); x++) {
                if (bitmap.get(x, y)) {
                    fill(left + x * scale, top + y * scale, scale, scale, colour);
                }
            }
        }
    }

    void show(GC gc) {
        Rectangle device = DevicePixels.toPixels(area);
        int[] columns = new int[device.width];
        int[] rows = new int[device.height];
        Arrays.setAll(columns, x -> x * area.width / device.width);
        Arrays.setAll(rows, y -> y * area.height / device.height * area.width);
        DevicePixels.draw(gc, area, (x, y) -> pixels[rows[y - device.y] + columns[x - device.x]]);
    }
}
