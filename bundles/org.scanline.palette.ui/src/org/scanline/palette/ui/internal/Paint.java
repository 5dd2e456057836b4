package org.scanline.palette.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.scanline.palette.Contrast;
import org.scanline.ui.widgets.Theme;

/** Strokes that the drawn controls have in common. */
final class Paint {
    /** The size of the smallest font that is still legible. */
    static final int SMALLEST_POINTS = 6;

    private Paint() {}

    /** Fills a box, and leaves the pen in a colour that can be read on it. */
    static void fill(GC gc, Rectangle box, int rgb) {
        gc.setBackground(Theme.colour(rgb));
        gc.fillRectangle(box);
        gc.setForeground(Theme.colour(Contrast.inkOn(rgb)));
    }

    /** As {@link #fill}, with an outline for a colour that is like the control's own. */
    static void swatch(GC gc, Theme theme, Rectangle box, int rgb) {
        gc.setBackground(theme.line());
        gc.fillRectangle(box);
        fill(gc, inset(box, 1), rgb);
    }

    static Rectangle inset(Rectangle box, int by) {
        return new Rectangle(box.x + by, box.y + by, box.width - 2 * by, box.height - 2 * by);
    }

    /** Draws text in the middle of a box, unless it is too wide for it. */
    static void centred(GC gc, String text, Rectangle box) {
        Point extent = gc.stringExtent(text);
        if (extent.x <= box.width) {
            gc.drawString(
                    text,
                    box.x + (box.width - extent.x) / 2,
                    box.y + Math.floorDiv(box.height - extent.y + 1, 2),
                    true);
        }
    }

    /** Two rings, of which one shows on any colour. */
    static void selection(GC gc, Theme theme, Rectangle box, boolean focused) {
        gc.setForeground(theme.surface());
        gc.drawRectangle(box.x, box.y, box.width - 1, box.height - 1);
        gc.setForeground(focused ? theme.accent() : theme.text());
        gc.drawRectangle(box.x - 1, box.y - 1, box.width + 1, box.height + 1);
        gc.drawRectangle(box.x - 2, box.y - 2, box.width + 3, box.height + 3);
    }

    /** A triangle in the top right corner of a box, in the colour of the background. */
    static void corner(GC gc, Rectangle box, int size) {
        int right = box.x + box.width;
        gc.fillPolygon(new int[] {right - size, box.y, right, box.y, right, box.y + size});
    }

    /** Lets Tab and mnemonics leave a drawn control, and keeps the other keys for it. */
    static void keepKeys(Control control) {
        control.addListener(
                SWT.Traverse,
                event -> event.doit = switch (event.detail) {
                    case SWT.TRAVERSE_ARROW_NEXT,
                            SWT.TRAVERSE_ARROW_PREVIOUS,
                            SWT.TRAVERSE_RETURN,
                            SWT.TRAVERSE_ESCAPE -> false;
                    case SWT.TRAVERSE_MNEMONIC -> event.doit;
                    default -> true;
                });
        control.addListener(SWT.FocusIn, event -> control.redraw());
        control.addListener(SWT.FocusOut, event -> control.redraw());
    }
}
