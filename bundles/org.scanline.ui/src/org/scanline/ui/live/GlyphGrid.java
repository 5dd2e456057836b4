package org.scanline.ui.live;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.scanline.font.Bitmap;
import org.scanline.ui.widgets.Controls;
import org.scanline.ui.widgets.Theme;

/** A small scrolling chart of glyphs at their own size, one of which is marked by the mouse or the arrow keys. */
public final class GlyphGrid {
    private static final int GAP = 2;
    private static final int MOST_COLUMNS = 64;

    private final Canvas canvas;
    private List<Bitmap> glyphs = List.of();
    private Point cell = new Point(1, 1);
    private int marked = -1;
    private IntConsumer onChoose = slot -> {};

    /** {@code describer} gives the tool tip of a glyph, which is also what a screen reader says. */
    public GlyphGrid(Composite parent, String name, IntFunction<String> describer) {
        canvas = new Canvas(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
        Controls.named(canvas, () -> marked < 0 ? name : name + ": " + describer.apply(marked));
        canvas.addListener(SWT.Paint, this::paint);
        canvas.addListener(SWT.Resize, event -> layOut());
        canvas.getVerticalBar().addListener(SWT.Selection, event -> canvas.redraw());
        canvas.addListener(
                SWT.MouseMove,
                event -> canvas.setToolTipText(slotAt(event) < 0 ? null : describer.apply(slotAt(event))));
        canvas.addListener(SWT.MouseDown, event -> choose(slotAt(event)));
        canvas.addListener(SWT.KeyDown, this::press);
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.keyCode == SWT.TAB || event.keyCode == SWT.ESC || event.detail == SWT.TRAVERSE_MNEMONIC);
        canvas.addListener(SWT.FocusIn, event -> mark(Math.max(0, marked)));
        canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
    }

    /** Draws one glyph with its corner at a point, enlarged only by the monitor's whole number of pixels to a point. */
    public static void draw(GC gc, Bitmap glyph, Point corner, Color ink, Color paper) {
        int scale = Math.max(1, (int) DevicePixels.perPoint());
        int left = DevicePixels.toPixels(corner.x);
        int top = DevicePixels.toPixels(corner.y);
        int on = DevicePixels.rgb(ink);
        int off = DevicePixels.rgb(paper);
        DevicePixels.draw(gc, new Rectangle(corner.x, corner.y, glyph.width(), glyph.height()), (x, y) -> {
            int column = (x - left) / scale;
            int line = (y - top) / scale;
            return column < glyph.width() && line < glyph.height() && glyph.get(column, line) ? on : off;
        });
    }

    public Control control() {
        return canvas;
    }

    /** The width that shows this many columns. */
    public int widthFor(int columns) {
        return canvas.computeTrim(0, 0, columns * cell.x + GAP, 0).width;
    }

    /** Hears of a click, and of Enter or Space. */
    public void onChoose(IntConsumer listener) {
        onChoose = listener;
    }

    /** Shows glyphs that are about as large as the first. */
    public void show(List<Bitmap> latest) {
        if (!latest.equals(glyphs)) {
            glyphs = latest;
            marked = Math.min(marked, glyphs.size() - 1);
            cell = glyphs.isEmpty()
                    ? cell
                    : new Point(glyphs.get(0).width() + GAP, glyphs.get(0).height() + GAP);
            layOut();
        }
    }

    /** Marks a glyph and scrolls to it; a slot that does not exist marks none. */
    public void mark(int slot) {
        marked = slot < glyphs.size() ? slot : -1;
        if (marked >= 0) {
            ScrollBar bar = canvas.getVerticalBar();
            int row = marked / columns();
            bar.setSelection(Math.min(row, Math.max(bar.getSelection(), row - visibleRows() + 1)));
        }
        canvas.redraw();
    }

    private void choose(int slot) {
        if (slot >= 0) {
            canvas.setFocus();
            mark(slot);
            onChoose.accept(slot);
        }
    }

    private void press(Event event) {
        int step =
                switch (event.keyCode) {
                    case SWT.ARROW_LEFT -> -1;
                    case SWT.ARROW_RIGHT -> 1;
                    case SWT.ARROW_UP -> -columns();
                    case SWT.ARROW_DOWN -> columns();
                    case SWT.PAGE_UP -> -columns() * visibleRows();
                    case SWT.PAGE_DOWN -> columns() * visibleRows();
                    default -> 0;
                };
        if (step != 0) {
            mark(Math.max(0, Math.min(glyphs.size() - 1, marked + step)));
        } else if (event.character == SWT.CR || event.character == SWT.SPACE) {
            choose(marked);
        }
    }

    private int slotAt(Event event) {
        int slot = (canvas.getVerticalBar().getSelection() + event.y / cell.y) * columns() + event.x / cell.x;
        return event.x >= 0 && event.y >= 0 && event.x / cell.x < columns() && slot < glyphs.size() ? slot : -1;
    }

    /** A power of two, so that rows start at round numbers. */
    private int columns() {
        return Integer.highestOneBit(Math.max(1, Math.min(MOST_COLUMNS, canvas.getClientArea().width / cell.x)));
    }

    private int visibleRows() {
        return Math.max(1, canvas.getClientArea().height / cell.y);
    }

    private void layOut() {
        ScrollBar bar = canvas.getVerticalBar();
        int rows = (glyphs.size() + columns() - 1) / columns();
        bar.setValues(bar.getSelection(), 0, Math.max(rows, visibleRows()), visibleRows(), 1, visibleRows());
        canvas.redraw();
    }

    private void paint(Event event) {
        Theme theme = Theme.of(canvas);
        int columns = columns();
        int first = canvas.getVerticalBar().getSelection() * columns;
        for (int slot = first; slot < Math.min(glyphs.size(), first + (visibleRows() + 1) * columns); slot++) {
            Point corner = new Point((slot - first) % columns * cell.x + 1, (slot - first) / columns * cell.y + 1);
            if (slot == marked) {
                event.gc.setBackground(canvas.isFocusControl() ? theme.text() : theme.accent());
                event.gc.fillRectangle(corner.x - 1, corner.y - 1, cell.x, cell.y);
            }
            Bitmap glyph = glyphs.get(slot).region(0, 0, cell.x - GAP, cell.y - GAP);
            draw(
                    event.gc,
                    glyph,
                    corner,
                    slot == marked ? theme.surface() : theme.text(),
                    slot == marked ? theme.accent() : theme.surface());
        }
    }
}
