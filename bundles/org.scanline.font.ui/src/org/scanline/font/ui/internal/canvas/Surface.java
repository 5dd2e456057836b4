package org.scanline.font.ui.internal.canvas;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.scanline.ui.widgets.Controls;
import org.scanline.ui.widgets.Theme;

/** A control that paints all of itself, and says in words what it shows. */
public abstract class Surface extends Canvas {
    private final Font captionFont;

    Surface(Composite parent, int style) {
        super(parent, style | SWT.NO_BACKGROUND);
        FontDescriptor small = JFaceResources.getDialogFontDescriptor().increaseHeight(-2);
        captionFont = new LocalResourceManager(JFaceResources.getResources(), this).create(small);
        Controls.named(this, this::spokenName);
        addListener(SWT.Paint, event -> {
            event.gc.setFont(captionFont);
            paint(event.gc, event.getBounds().intersection(getClientArea()), Shades.of(this));
        });
    }

    abstract String spokenName();

    abstract void paint(GC gc, Rectangle damaged, Shades shades);

    /** Makes this a stop of the Tab key that shows its focus. Arrows, Enter and Escape become ordinary keys. */
    final void takeKeys() {
        addListener(
                SWT.Traverse,
                event -> event.doit = event.detail == SWT.TRAVERSE_TAB_NEXT
                        || event.detail == SWT.TRAVERSE_TAB_PREVIOUS
                        || event.detail == SWT.TRAVERSE_PAGE_NEXT
                        || event.detail == SWT.TRAVERSE_PAGE_PREVIOUS);
        addListener(SWT.FocusIn, event -> redraw());
        addListener(SWT.FocusOut, event -> redraw());
    }

    final void redraw(Rectangle area) {
        redraw(area.x, area.y, area.width, area.height, false);
    }

    final Point captionSize(String text) {
        GC gc = new GC(this);
        try {
            gc.setFont(captionFont);
            return gc.stringExtent(text);
        } finally {
            gc.dispose();
        }
    }

    static void drawCentred(GC gc, String text, Rectangle box, int colour) {
        Point size = gc.stringExtent(text);
        gc.setForeground(Theme.colour(colour));
        gc.drawString(text, box.x + (box.width - size.x) / 2, box.y + (box.height - size.y) / 2, true);
    }

    static Point centreOf(Rectangle box) {
        return new Point(box.x + box.width / 2, box.y + box.height / 2);
    }
}
