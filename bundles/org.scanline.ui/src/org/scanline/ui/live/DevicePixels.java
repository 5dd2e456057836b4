package org.scanline.ui.live;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.function.IntBinaryOperator;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Rectangle;

/** Draws pictures pixel for pixel on the screen, where SWT would scale and blur them on a HiDPI monitor. */
public final class DevicePixels {
    private static final int PERCENT = 100;
    private static final int DEPTH = 32;
    private static final PaletteData DIRECT = new PaletteData(0xFF0000, 0xFF00, 0xFF);

    private DevicePixels() {}

    /** How many of the monitor's pixels go to one of SWT's points. */
    public static double perPoint() {
        return zoom() / (double) PERCENT;
    }

    public static Rectangle toPixels(Rectangle points) {
        return new Rectangle(toPixels(points.x), toPixels(points.y), toPixels(points.width), toPixels(points.height));
    }

    public static int toPixels(int points) {
        return (int) Math.round(points * perPoint());
    }

    public static int rgb(Color colour) {
        return colour.getRed() << 16 | colour.getGreen() << 8 | colour.getBlue();
    }

    /** The points that cover these pixels. */
    public static Rectangle toPoints(Rectangle pixels) {
        double scale = perPoint();
        int left = (int) Math.floor(pixels.x / scale);
        int top = (int) Math.floor(pixels.y / scale);
        int right = (int) Math.ceil((pixels.x + pixels.width) / scale);
        int bottom = (int) Math.ceil((pixels.y + pixels.height) / scale);
        return new Rectangle(left, top, right - left, bottom - top);
    }

    /** Fills an area given in points with the 0xRRGGBB that a function gives for each of the control's pixels. */
    public static void draw(GC gc, Rectangle points, IntBinaryOperator rgbAt) {
        Rectangle area = toPixels(points);
        if (area.isEmpty()) {
            return;
        }
        ImageData data = new ImageData(area.width, area.height, DEPTH, DIRECT);
        IntBuffer pixels = ByteBuffer.wrap(data.data).asIntBuffer();
        int[] line = new int[area.width];
        for (int y = 0; y < area.height; y++) {
            for (int x = 0; x < area.width; x++) {
                line[x] = rgbAt.applyAsInt(area.x + x, area.y + y);
            }
            pixels.put(line);
        }
        ImageDataProvider provider = wanted -> wanted == zoom()
                ? data
                : data.scaledTo(
                        Math.max(1, points.width * wanted / PERCENT), Math.max(1, points.height * wanted / PERCENT));
        Image image = new Image(gc.getDevice(), provider);
        try {
            gc.drawImage(image, points.x, points.y);
        } finally {
            image.dispose();
        }
    }

    /** SWT publishes the zoom at which it asks for images only in this way. */
    private static int zoom() {
        return Integer.getInteger("org.eclipse.swt.internal.deviceZoom", PERCENT);
    }
}
