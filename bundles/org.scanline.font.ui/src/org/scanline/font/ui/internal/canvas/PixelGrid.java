package org.scanline.font.ui.internal.canvas;

import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.scanline.font.Bitmap;
import org.scanline.font.edit.Box;
import org.scanline.font.edit.Drawing;
import org.scanline.font.edit.Pixel;
import org.scanline.font.ui.internal.editing.Captions;
import org.scanline.font.ui.internal.editing.EditorState;
import org.scanline.font.ui.internal.editing.Pen;
import org.scanline.font.ui.internal.editing.Tool;

/** The lead glyph, enlarged to be drawn on. Escape, with nothing left to cancel, sends {@link SWT#DefaultSelection}. */
public final class PixelGrid extends Surface {
    private final EditorState state;
    private final Pen pen;
    private final Point caption = captionSize("000");
    private GridLook look;
    private Holder holder = Holder.MOUSE;

    /** What keeps the pen down. */
    private enum Holder {
        MOUSE,
        SHIFT,
        SPACE
    }

    public PixelGrid(Composite parent, EditorState state) {
        super(parent, SWT.NONE);
        this.state = state;
        pen = state.pen();
        look = GridLook.of(state);
        takeKeys();
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
        addListener(SWT.MouseDown, this::mousePressed);
        addListener(SWT.MouseMove, this::mouseMoved);
        addListener(SWT.MouseUp, event -> {
            // After a quick flick the window system may drop the last movements.
            mouseMoved(event);
            release(Holder.MOUSE);
        });
        addListener(SWT.MenuDetect, this::menuWanted);
        addListener(SWT.KeyDown, this::keyPressed);
        addListener(SWT.KeyUp, event -> {
            if (event.keyCode == SWT.SHIFT) {
                release(Holder.SHIFT);
            }
        });
        addListener(SWT.FocusOut, event -> pen.release());
        state.onChange(change -> follow());
    }

    /** The middle of a pixel. */
    public Point centreOf(int x, int y) {
        return centreOf(geometry().boundsOf(x, y));
    }

    @Override
    String spokenName() {
        Pixel cursor = pen.cursor();
        return "Pixel grid: column %d, row %d, %s; %s; %s"
                .formatted(
                        cursor.x(),
                        cursor.y(),
                        state.picture().get(cursor.x(), cursor.y()) ? "set" : "clear",
                        pen.tool().label(),
                        Captions.title(state.font(), state.selection().lead()));
    }

    @Override
    void paint(GC gc, Rectangle damaged, Shades shades) {
        new GridPainter(look, geometry(), shades, isFocusControl()).paint(gc, damaged);
    }

    private void follow() {
        GridLook before = look;
        look = GridLook.of(state);
        if (look.hasSettingOf(before)) {
            look.changeFrom(before).map(geometry()::ruled).ifPresent(this::redraw);
        } else {
            redraw();
        }
    }

    private GridGeometry geometry() {
        return GridGeometry.of(getClientArea(), look.picture(), caption);
    }

    private void mousePressed(Event event) {
        setFocus();
        Pixel at = geometry().pixelAt(event.x, event.y);
        holder = Holder.MOUSE;
        if (event.button == 1 && !isInGlyph(at)) {
            pen.cancel();
        } else if (event.button == 1) {
            pen.press(at);
        } else if (event.button == 3 && rightButtonErases(at)) {
            pen.press(at, false);
        }
    }

    private void mouseMoved(Event event) {
        if (pen.isDown() && holder == Holder.MOUSE) {
            pen.moveTo(geometry().pixelAt(event.x, event.y));
        }
    }

    private void menuWanted(Event event) {
        if (event.detail == SWT.MENU_KEYBOARD) {
            Point at = toDisplay(centreOf(pen.cursor().x(), pen.cursor().y()));
            event.x = at.x;
            event.y = at.y;
        } else {
            Point at = toControl(event.x, event.y);
            event.doit = !rightButtonErases(geometry().pixelAt(at.x, at.y));
        }
    }

    private boolean rightButtonErases(Pixel at) {
        return pen.tool() != Tool.SELECT && isInGlyph(at);
    }

    private boolean isInGlyph(Pixel at) {
        return Box.of(state.picture()).contains(at.x(), at.y());
    }

    private void release(Holder letGo) {
        if (holder == letGo) {
            pen.release();
        }
    }

    private void keyPressed(Event event) {
        if ((event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0) {
            return;
        }
        Pixel at = pen.cursor();
        Bitmap picture = state.picture();
        boolean shift = (event.stateMask & SWT.SHIFT) != 0;
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> move(at.moved(-1, 0), shift);
            case SWT.ARROW_RIGHT -> move(at.moved(1, 0), shift);
            case SWT.ARROW_UP -> move(at.moved(0, -1), shift);
            case SWT.ARROW_DOWN -> move(at.moved(0, 1), shift);
            case SWT.HOME -> move(Pixel.ORIGIN, shift);
            case SWT.END -> move(new Pixel(picture.width(), picture.height()), shift);
            case SWT.SPACE, SWT.CR, SWT.KEYPAD_CR -> useTool();
            case SWT.ESC -> {
                if (!pen.cancel()) {
                    notifyListeners(SWT.DefaultSelection, new Event());
                }
            }
            default -> typePixel(event.character);
        }
        getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
    }

    private void move(Pixel to, boolean shift) {
        if (!shift) {
            release(Holder.SHIFT);
        } else if (!pen.isDown()) {
            holder = Holder.SHIFT;
            pen.select(null);
            pen.press(pen.cursor(), pen.tool() != Tool.ERASER);
        }
        pen.moveTo(to.within(state.picture()));
    }

    private void useTool() {
        if (pen.isDown()) {
            pen.release();
            return;
        }
        holder = Holder.SPACE;
        pen.press(pen.cursor());
        if (!pen.tool().spans()) {
            pen.release();
        }
    }

    /** A glyph can be typed as text art: each key sets or clears a pixel and goes on in reading order. */
    private void typePixel(char typed) {
        boolean ink = "1#@*".indexOf(typed) >= 0;
        if (ink || "0.".indexOf(typed) >= 0) {
            Pixel at = pen.cursor();
            state.redraw(ink ? "Set Pixel" : "Clear Pixel", bitmap -> Drawing.solid(bitmap, Box.between(at, at), ink));
            Bitmap picture = state.picture();
            int next = at.y() * picture.width() + at.x() + 1;
            pen.moveTo(new Pixel(next % picture.width(), next / picture.width() % picture.height()));
        }
    }
}
