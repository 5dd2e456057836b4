package org.scanline.terminal.ui.internal;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.scanline.hardware.AdapterType;
import org.scanline.hardware.Area;
import org.scanline.hardware.Frame;
import org.scanline.hardware.Rasteriser;
import org.scanline.hardware.VideoMode;
import org.scanline.ui.live.DevicePixels;

/** Shows a frame. It keeps no picture of its own, so the cost of a change is that of the area that changed. */
final class ScreenCanvas {
    private static final int SCROLL_STEP = 16;

    private final Canvas canvas;
    private Frame frame = new Rasteriser().frame();
    private Look look;
    private Viewport viewport;
    private int shownBorder;
    private TextSelection selection = TextSelection.NONE;
    private Runnable onRescale = () -> {};

    ScreenCanvas(Composite parent, Look look) {
        this.look = look;
        canvas = new Canvas(parent, SWT.NO_BACKGROUND | SWT.H_SCROLL | SWT.V_SCROLL);
        viewport = place();
        canvas.addListener(SWT.Paint, this::paint);
        canvas.addListener(SWT.Resize, event -> layOut());
        for (ScrollBar bar : List.of(canvas.getHorizontalBar(), canvas.getVerticalBar())) {
            bar.setVisible(false);
            bar.addListener(SWT.Selection, event -> layOut());
        }
    }

    Canvas control() {
        return canvas;
    }

    void onRescale(Runnable listener) {
        onRescale = listener;
    }

    void setLook(Look newLook) {
        look = newLook;
        layOut();
    }

    /** The size of one of the frame's pixels, in points. */
    double scale() {
        return viewport.across().length() / DevicePixels.perPoint() / Math.max(1, frame.width());
    }

    /** Shows the frame, of which these areas were drawn since the last call. */
    void show(Frame latest, List<Area> changed) {
        boolean replaced = latest != frame || latest.borderRgb() != shownBorder;
        frame = latest;
        shownBorder = latest.borderRgb();
        if (replaced) {
            layOut();
            return;
        }
        for (Area area : changed) {
            Rectangle points = DevicePixels.toPoints(viewport.onCanvas(area));
            canvas.redraw(points.x, points.y, points.width, points.height, false);
        }
    }

    boolean showsPictureAt(int x, int y) {
        return viewport.showsPictureAt(DevicePixels.toPixels(x), DevicePixels.toPixels(y));
    }

    /** The frame's pixel that is nearest to a point of the canvas. */
    Point toFrame(int x, int y) {
        return new Point(
                viewport.across().toFrame(DevicePixels.toPixels(x)),
                viewport.down().toFrame(DevicePixels.toPixels(y)));
    }

    /** The number of the cell that is nearest to a point of the canvas; negative if the mode has no cells. */
    int cellNear(int x, int y) {
        Point pixel = toFrame(x, y);
        return cellAt(pixel.x, pixel.y);
    }

    int columns() {
        return frame.mode().columns();
    }

    TextSelection selection() {
        return selection;
    }

    void select(TextSelection newSelection) {
        if (!newSelection.equals(selection)) {
            selection = newSelection;
            canvas.redraw();
        }
    }

    private int cellAt(int x, int y) {
        VideoMode mode = frame.mode();
        int row = Math.max(0, (y - mode.top()) / mode.cellHeight());
        int column = Math.max(0, (x - mode.left()) / mode.cellPixels());
        return Math.min(row, mode.rows() - 1) * mode.columns() + Math.min(column, mode.columns() - 1);
    }

    private int selectionMask(int x, int y) {
        boolean selected = viewport.showsPictureAt(x, y)
                && selection.contains(
                        cellAt(viewport.across().toFrame(x), viewport.down().toFrame(y)));
        return selected ? 0xFFFFFF : 0;
    }

    private void layOut() {
        Rectangle picture = place().bounds();
        Rectangle room = DevicePixels.toPixels(canvas.getClientArea());
        adjust(canvas.getHorizontalBar(), picture.width, room.width);
        adjust(canvas.getVerticalBar(), picture.height, room.height);
        viewport = place();
        canvas.redraw();
        onRescale.run();
    }

    private void adjust(ScrollBar bar, int length, int room) {
        boolean needed = look.zoom() != Look.FIT && length > room && room > 0;
        if (needed) {
            bar.setValues(bar.getSelection(), 0, length, room, SCROLL_STEP, room);
        }
        bar.setVisible(needed);
    }

    private Viewport place() {
        Rectangle view = DevicePixels.toPixels(canvas.getClientArea());
        view.x = canvas.getHorizontalBar().getSelection();
        view.y = canvas.getVerticalBar().getSelection();
        VideoMode mode = frame.width() == 0 ? AdapterType.VGA.bootMode() : frame.mode();
        return Viewport.of(mode, look, view, DevicePixels.perPoint());
    }

    private void paint(Event event) {
        Color surround = canvas.getParent().getBackground();
        event.gc.setBackground(surround);
        event.gc.fillRectangle(event.getBounds());
        if (frame.width() > 0) {
            int background = DevicePixels.rgb(surround);
            Rectangle area = DevicePixels.toPoints(viewport.bounds()).intersection(event.getBounds());
            boolean plain = selection.equals(TextSelection.NONE);
            DevicePixels.draw(
                    event.gc,
                    area,
                    (x, y) -> viewport.rgb(frame, x, y, background) ^ (plain ? 0 : selectionMask(x, y)));
        }
    }
}
