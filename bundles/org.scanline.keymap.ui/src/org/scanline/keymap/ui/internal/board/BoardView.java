package org.scanline.keymap.ui.internal.board;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.scanline.hardware.keyboard.Key;
import org.scanline.ui.widgets.Theme;

/** A keyboard on the screen. It only shows: its owner gives the mouse and the keys their meaning. */
public final class BoardView {
    /** The width of a key from which the whole keyboard is easy to read. */
    private static final int ROOMY = 40;

    private static final int LARGEST = 64;
    private static final int MARGIN = 3;
    private static final int CAPTION = 22;

    private final Canvas canvas;
    private final Lettering lettering;
    private KeyboardShape shape = KeyboardShape.ISO;
    private boolean withSide;
    private Inscriptions inscriptions = Inscriptions.NONE;
    private Optional<Key> selected = Optional.empty();
    private Set<Key> lit = Set.of();
    private Optional<Key> target = Optional.empty();
    private String dropHint = "";

    public BoardView(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.setData(this);
        lettering = new Lettering(parent.getDisplay());
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
        canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
        canvas.addListener(SWT.MenuDetect, this::placeMenu);
        canvas.addListener(SWT.Dispose, event -> lettering.dispose());
        GridData data = new GridData(SWT.FILL, SWT.FILL, true, false);
        canvas.setLayoutData(data);
        parent.addListener(SWT.Resize, event -> fit());
    }

    public Canvas control() {
        return canvas;
    }

    /** Shows a shape. Unless they are wanted, its editing keys and keypad are left out where they would make it small. */
    public void setShape(KeyboardShape newShape, boolean sideWanted) {
        if (shape != newShape || withSide != sideWanted) {
            shape = newShape;
            withSide = sideWanted;
            fit();
            canvas.redraw();
        }
    }

    public Inscriptions inscriptions() {
        return inscriptions;
    }

    public void setInscriptions(Inscriptions wanted) {
        if (!inscriptions.equals(wanted)) {
            inscriptions = wanted;
            canvas.redraw();
        }
    }

    public void select(Key key) {
        selected = Optional.of(key);
        canvas.getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
        canvas.redraw();
    }

    public void light(Set<Key> keys) {
        if (!lit.equals(keys)) {
            lit = Set.copyOf(keys);
            canvas.redraw();
        }
    }

    /** Lights the key that a drag is over, and says what dropping would do in place of the explanation of the marks. */
    public void aimAt(Optional<Key> key, String outcome) {
        if (!target.equals(key) || !dropHint.equals(outcome)) {
            target = key;
            dropHint = outcome;
            canvas.redraw();
        }
    }

    public Board board() {
        Rectangle all = canvas.getClientArea();
        return new Board(shape, showsSide(), new Rectangle(0, MARGIN, all.width, all.height - MARGIN - CAPTION));
    }

    /** A menu that the keyboard asks for opens at the selected key, wherever the mouse is. */
    private void placeMenu(Event event) {
        Optional<Rectangle> cap = selected.flatMap(shape::placeOf).map(board()::head);
        if (event.detail == SWT.MENU_KEYBOARD && cap.isPresent() && canvas.getMenu() != null) {
            canvas.getMenu().setLocation(canvas.toDisplay(cap.get().x, cap.get().y + cap.get().height));
        }
    }

    private boolean showsSide() {
        return withSide || canvas.getParent().getSize().x >= ROOMY * shape.width(true);
    }

    /** Takes the height that suits the width, but leaves the other controls nearly half of the page. */
    private void fit() {
        Point page = canvas.getParent().getSize();
        double unit = Math.min(LARGEST, (page.x - 12) / shape.width(showsSide()));
        int height = (int) Math.min(unit * shape.height() + MARGIN + CAPTION, page.y * 0.54);
        if (canvas.getLayoutData() instanceof GridData data && data.heightHint != height) {
            data.heightHint = height;
            canvas.requestLayout();
        }
    }

    private void paint(GC gc) {
        Board board = board();
        // The workbench's style sheets give a canvas another colour than the page that it lies on.
        Theme theme = Theme.of(canvas.getParent());
        gc.setBackground(theme.background());
        gc.fillRectangle(canvas.getClientArea());
        BoardPainter painter = new BoardPainter(gc, theme, lettering, board);
        List<KeyPlace> places = shape.places(board.withSide());
        for (KeyPlace place : places) {
            painter.paint(place, inscriptions.of(place.key()), emphasisOf(place.key()));
        }
        Rectangle bounds = board.bounds();
        int below = bounds.y + bounds.height + 2;
        if (target.isPresent()) {
            painter.say(dropHint, below);
        } else {
            painter.explain(inscriptions, below);
        }
    }

    private BoardPainter.Emphasis emphasisOf(Key key) {
        if (lit.contains(key) || target.equals(Optional.of(key))) {
            return BoardPainter.Emphasis.LIT;
        }
        if (!selected.equals(Optional.of(key))) {
            return BoardPainter.Emphasis.NONE;
        }
        return canvas.isFocusControl() ? BoardPainter.Emphasis.FOCUSED : BoardPainter.Emphasis.SELECTED;
    }
}
