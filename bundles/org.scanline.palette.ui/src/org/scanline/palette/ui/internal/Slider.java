package org.scanline.palette.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.scanline.palette.Rgb;
import org.scanline.ui.Gesture;
import org.scanline.ui.widgets.Controls;
import org.scanline.ui.widgets.Theme;

/** A slider for one axis of a colour, whose track shows the colours that it leads to. */
final class Slider {
    private static final int HEIGHT = 20;

    /** The room at each end of the track, for the thumb. */
    private static final int END = 5;

    private static final int STRIPE = 3;
    private static final int PAGES = 16;

    private final Canvas canvas;
    private final Mixing mixing;
    private final int axis;

    Slider(Composite parent, Mixing mixing, int axis) {
        this.mixing = mixing;
        this.axis = axis;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, HEIGHT)
                .applyTo(canvas);
        Controls.named(
                canvas,
                () -> "%s slider, %d of %d"
                        .formatted(mixing.mixture().notation().axis(axis), level(), maximum()));
        canvas.getAccessible().addAccessibleControlListener(new AccessibleControlAdapter() {
            @Override
            @NonNullByDefault({})
            public void getRole(AccessibleControlEvent event) {
                event.detail = ACC.ROLE_SLIDER;
            }
        });
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.MouseDown, this::grab);
        canvas.addListener(SWT.MouseMove, this::dragTo);
        canvas.addListener(SWT.MouseUp, event -> mixing.endDrag(Gesture::finish));
        canvas.addListener(SWT.KeyDown, this::press);
        Paint.keepKeys(canvas);
    }

    void show(boolean enabled) {
        canvas.setEnabled(enabled);
        canvas.redraw();
    }

    private int level() {
        return mixing.mixture().level(axis);
    }

    private int maximum() {
        return mixing.mixture().notation().maximum(axis);
    }

    private int length() {
        return Math.max(1, canvas.getSize().x - 2 * END - 1);
    }

    private int levelAt(int x) {
        return Math.round((float) (x - END) * maximum() / length());
    }

    private void grab(Event event) {
        if (event.button == 1) {
            canvas.setFocus();
            mixing.beginDrag();
            dragTo(event);
        }
    }

    private void dragTo(Event event) {
        if (mixing.isDragging()) {
            mixing.move(axis, levelAt(event.x));
        }
    }

    private void press(Event event) {
        int page = (maximum() + 1) / PAGES;
        switch (event.keyCode) {
            case SWT.ARROW_LEFT, SWT.ARROW_DOWN -> mixing.move(axis, level() - 1);
            case SWT.ARROW_RIGHT, SWT.ARROW_UP -> mixing.move(axis, level() + 1);
            case SWT.PAGE_DOWN -> mixing.move(axis, level() - page);
            case SWT.PAGE_UP -> mixing.move(axis, level() + page);
            case SWT.HOME -> mixing.move(axis, 0);
            case SWT.END -> mixing.move(axis, maximum());
            case SWT.ESC -> mixing.endDrag(Gesture::cancel);
            default -> {
                return;
            }
        }
        canvas.getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
    }

    private void paint(GC gc) {
        Theme theme = Theme.of(canvas.getParent());
        gc.setBackground(theme.background());
        gc.fillRectangle(canvas.getClientArea());
        Mixture mixture = mixing.mixture();
        Rectangle track = new Rectangle(END, 4, length() + 1, HEIGHT - 8);
        gc.setAlpha(canvas.isEnabled() ? Rgb.MAX : Rgb.MAX / 3);
        for (int x = track.x; x < track.x + track.width; x += STRIPE) {
            Rectangle stripe = new Rectangle(x, track.y, STRIPE, track.height).intersection(track);
            Paint.fill(
                    gc, stripe, Lens.SHARED.seen(mixture.with(axis, levelAt(x)).rgb()));
        }
        gc.setForeground(theme.line());
        gc.drawRectangle(track.x - 1, track.y - 1, track.width + 1, track.height + 1);
        Rectangle thumb = new Rectangle(END + level() * length() / maximum() - 3, 2, 7, HEIGHT - 4);
        Paint.fill(gc, thumb, Lens.SHARED.seen(mixture.rgb()));
        Paint.selection(gc, theme, thumb, canvas.isFocusControl());
    }
}
