package org.scanline.terminal.ui.internal;

import org.eclipse.swt.graphics.Rectangle;
import org.scanline.hardware.Area;
import org.scanline.hardware.Frame;
import org.scanline.hardware.VideoMode;

/**
 * Where the frame lies on the canvas, in the monitor's pixels.
 *
 * @param border the width of the overscan on each side
 */
record Viewport(Axis across, Axis down, int border) {
    /** In the frame's pixels: about a cell. */
    private static final int BORDER = 8;

    private static final int[] ALL = {Axis.WHOLE};

    /**
     * Centres a picture that fits, and scrolls one that does not.
     *
     * @param view its size is the canvas's, and its place how far that is scrolled
     * @param density the monitor's pixels to a point
     */
    static Viewport of(VideoMode mode, Look look, Rectangle view, double density) {
        double stretch = look.aspect() ? 1 / mode.pixelAspect() : 1;
        int margin = look.border() ? BORDER : 0;
        double scale = look.zoom() * Math.max(1, Math.round(density));
        if (look.zoom() == Look.FIT) {
            double room = Math.min(
                    view.width / (mode.width() + 2.0 * margin), view.height / (mode.height() * stretch + 2 * margin));
            scale = room < 1 ? room : Math.floor(room);
        }
        int border = (int) (margin * scale);
        return new Viewport(
                axis(mode.width(), scale, border, view.width, view.x),
                axis(mode.height(), scale * stretch, border, view.height, view.y),
                border);
    }

    private static Axis axis(int source, double scale, int border, int room, int scrolled) {
        int length = Math.max(1, (int) Math.round(source * scale));
        int excess = length + 2 * border - room;
        return new Axis(source, excess > 0 ? border - Math.min(scrolled, excess) : (room - length) / 2, length);
    }

    /** The picture with its border. */
    Rectangle bounds() {
        return new Rectangle(
                across.start() - border,
                down.start() - border,
                across.length() + 2 * border,
                down.length() + 2 * border);
    }

    /** The pixels of the canvas that depend on an area of the frame. */
    Rectangle onCanvas(Area area) {
        int left = across.floorOnCanvas(area.x());
        int top = down.floorOnCanvas(area.y());
        int right = across.ceilingOnCanvas(area.x() + area.width());
        return new Rectangle(left, top, right - left, down.ceilingOnCanvas(area.y() + area.height()) - top);
    }

    boolean showsPictureAt(int x, int y) {
        return across.covers(x, 0) && down.covers(y, 0);
    }

    int rgb(Frame frame, int x, int y, int background) {
        if (!showsPictureAt(x, y)) {
            return across.covers(x, border) && down.covers(y, border) ? frame.borderRgb() : background;
        }
        return across.shrinks() || down.shrinks()
                ? average(frame, x, y)
                : frame.rgb(across.toFrame(x), down.toFrame(y));
    }

    private int average(Frame frame, int x, int y) {
        int[] columns = across.shrinks() ? across.weights(x) : ALL;
        int[] lines = down.shrinks() ? down.weights(y) : ALL;
        int left = across.toFrame(x);
        int top = down.toFrame(y);
        int red = 0;
        int green = 0;
        int blue = 0;
        for (int line = 0; line < lines.length; line++) {
            for (int column = 0; column < columns.length; column++) {
                int rgb = frame.rgb(left + column, top + line);
                int weight = columns[column] * lines[line];
                red += (rgb >> 16 & 0xFF) * weight;
                green += (rgb >> 8 & 0xFF) * weight;
                blue += (rgb & 0xFF) * weight;
            }
        }
        return red & 0xFF0000 | green >> 16 << 8 | blue >> 16;
    }
}
