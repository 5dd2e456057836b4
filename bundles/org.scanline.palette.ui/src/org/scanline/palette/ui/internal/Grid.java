package org.scanline.palette.ui.internal;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.scanline.ui.widgets.Controls;
import org.scanline.ui.widgets.Theme;

/** A drawn grid whose cells fill it, and are chosen with the mouse or the arrow keys. */
abstract class Grid {
    static final int NONE = -1;

    private static final int MARGIN = 3;

    final Session session;

    private final Canvas canvas;
    private final LocalResourceManager resources;

    Grid(Composite parent, String name, Session session) {
        this.session = session;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        resources = new LocalResourceManager(JFaceResources.getResources(), canvas);
        Controls.named(canvas, () -> selected() == NONE ? name : name + ", " + describe(selected()));
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.MouseDown, event -> cellAt(event).ifPresent(this::pick));
        canvas.addListener(SWT.MouseDoubleClick, event -> cellAt(event).ifPresent(this::activate));
        canvas.addListener(SWT.MouseMove, this::showTip);
        canvas.addListener(SWT.KeyDown, this::press);
        Paint.keepKeys(canvas);
        session.follow(canvas, canvas::redraw);
    }

    abstract int columns();

    abstract int count();

    /** The cell to outline, or {@link #NONE}. */
    abstract int selected();

    abstract void select(int cell);

    /** For the tool tip and for screen readers. */
    abstract String describe(int cell);

    abstract void paintCell(GC gc, int cell, Rectangle box);

    /** What a double click or Enter does. */
    void activate(int cell) {
        select(cell);
    }

    /** The room for headings: the width of those of the rows, and the height of those of the columns. */
    Point headings() {
        return new Point(0, 0);
    }

    /** Paints what belongs to no cell. */
    void paintHeadings(GC gc, Rectangle field) {
        // Most grids have none.
    }

    final Control control() {
        return canvas;
    }

    /** Gives the graphics context the largest font, up to the control's own, in which a text fits a box. */
    final void fitFont(GC gc, String text, int width, int height) {
        FontDescriptor font = FontDescriptor.createFrom(canvas.getFont());
        for (int points = font.getFontData()[0].getHeight(); points >= Paint.SMALLEST_POINTS; points--) {
            gc.setFont(resources.create(font.setHeight(points)));
            Point extent = gc.textExtent(text);
            if (extent.x <= width && extent.y <= height) {
                return;
            }
        }
    }

    /** Chooses the font for all cells, given the size of one. */
    void prepare(GC gc, Rectangle box) {
        fitFont(gc, "255", box.width - 2, box.height + 2);
    }

    final Rectangle bounds(Rectangle field, int cell) {
        int rows = Math.max(1, (count() + columns() - 1) / columns());
        int column = cell % columns();
        int row = cell / columns();
        int left = field.width * column / columns();
        int top = field.height * row / rows;
        return new Rectangle(
                field.x + left,
                field.y + top,
                field.width * (column + 1) / columns() - left,
                field.height * (row + 1) / rows - top);
    }

    /** The part of the control that the cells share. */
    private Rectangle field() {
        Point size = canvas.getSize();
        Point headings = headings();
        return new Rectangle(
                MARGIN + headings.x,
                MARGIN + headings.y,
                Math.max(0, size.x - 2 * MARGIN - headings.x),
                Math.max(0, size.y - 2 * MARGIN - headings.y));
    }

    private void paint(GC gc) {
        Rectangle field = field();
        prepare(gc, bounds(field, 0));
        for (int cell = 0; cell < count(); cell++) {
            paintCell(gc, cell, bounds(field, cell));
        }
        paintHeadings(gc, field);
        if (selected() != NONE) {
            Paint.selection(gc, Theme.of(canvas), bounds(field, selected()), canvas.isFocusControl());
        }
    }

    private OptionalInt cellAt(Event event) {
        Rectangle field = field();
        return IntStream.range(0, count())
                .filter(cell -> bounds(field, cell).contains(event.x, event.y))
                .findFirst();
    }

    private void showTip(Event event) {
        OptionalInt cell = cellAt(event);
        String tip = cell.isPresent() ? describe(cell.getAsInt()) : "";
        if (!tip.equals(canvas.getToolTipText())) {
            canvas.setToolTipText(tip);
        }
    }

    private void pick(int cell) {
        canvas.setFocus();
        select(cell);
        canvas.redraw();
        canvas.getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
    }

    private void press(Event event) {
        int from = Math.max(0, selected());
        int to =
                switch (event.keyCode) {
                    case SWT.ARROW_LEFT -> from - 1;
                    case SWT.ARROW_RIGHT -> from + 1;
                    case SWT.ARROW_UP -> from - columns();
                    case SWT.ARROW_DOWN -> from + columns();
                    case SWT.HOME -> 0;
                    case SWT.END -> count() - 1;
                    default -> NONE;
                };
        if (to >= 0 && to < count()) {
            pick(to);
        } else if (event.character == SWT.CR || event.character == ' ') {
            activate(from);
        }
    }
}
