package org.scanline.terminal.ui.internal;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.scanline.ui.live.LiveConsole;
import org.scanline.ui.widgets.Controls;
import org.scanline.ui.widgets.Theme;

/** A small tab for each virtual screen. The platform's own are too wide for sixteen. */
final class ScreenTabs {
    /** In digits: what the lamps and the line of information need of the row. */
    private static final int RESERVED = 50;

    private static final int FEWEST_TABS = 4;
    private static final int MOST_TABS = 16;
    private static final int PADDING = 8;

    private record State(int count, int tabs, int front, List<Integer> started) {}

    private final LiveConsole live;
    private final IntPredicate isStarted;
    private final Canvas strip;
    private final Point digit;
    private State state = new State(0, 0, 0, List.of());

    /** A click hands the focus on to {@code screen}. */
    ScreenTabs(Composite parent, LiveConsole live, IntPredicate isStarted, Control screen) {
        this.live = live;
        this.isStarted = isStarted;
        strip = Controls.named(
                new Canvas(parent, SWT.DOUBLE_BUFFERED),
                () -> "Virtual screens: %d of %d".formatted(state.front() + 1, state.count()));
        strip.setToolTipText("Virtual screens. Each has a shell of its own.");
        GC gc = new GC(strip);
        digit = gc.textExtent("0");
        gc.dispose();
        strip.addListener(SWT.Paint, event -> paint(event.gc));
        strip.addListener(SWT.MouseDown, event -> {
            IntStream.range(first(), state.count())
                    .filter(each -> event.x < left(each + 1))
                    .findFirst()
                    .ifPresent(this::choose);
            screen.setFocus();
        });
        strip.addListener(SWT.KeyDown, this::move);
        parent.addListener(SWT.Resize, event -> follow());
        strip.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        strip.addListener(SWT.FocusIn, event -> strip.redraw());
        strip.addListener(SWT.FocusOut, event -> strip.redraw());
    }

    void follow() {
        int count = live.console().screenCount();
        State latest = new State(
                count,
                Math.min(count, tabsThatFit()),
                live.console().frontScreen(),
                IntStream.range(0, count).filter(isStarted).boxed().toList());
        if (!latest.equals(state)) {
            state = latest;
            GridDataFactory.swtDefaults()
                    .hint(left(first() + state.tabs()), digit.y + 2)
                    .applyTo(strip);
            strip.requestLayout();
            strip.redraw();
        }
    }

    private int tabsThatFit() {
        int room = strip.getParent().getSize().x - RESERVED * digit.x;
        return IntStream.rangeClosed(FEWEST_TABS, MOST_TABS)
                .filter(tabs -> width(0, tabs) <= room)
                .max()
                .orElse(FEWEST_TABS);
    }

    private void move(Event event) {
        if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
            choose(Math.floorMod(state.front() + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1), state.count()));
        } else if (event.character >= '1' && event.character <= '9') {
            choose(event.character - '1');
        }
    }

    private void choose(int screen) {
        if (screen < live.console().screenCount()) {

            live.console().switchTo(screen);
        }
    }

    /** Where there are more screens than tabs, the tabs slide to keep one beyond the front screen in reach. */
    private int first() {
        return Math.max(0, Math.min(state.front() + 2, state.count()) - state.tabs());
    }

    /** Where a screen's tab begins. */
    private int left(int screen) {
        return width(first(), screen);
    }

    private int width(int from, int to) {
        return IntStream.range(from, to)
                .map(each -> Integer.toString(each + 1).length() * digit.x + PADDING)
                .sum();
    }

    private void paint(GC gc) {
        Theme theme = Theme.of(strip);
        Point size = strip.getSize();
        for (int screen = first(); screen < first() + state.tabs(); screen++) {
            int left = left(screen);
            boolean front = screen == state.front();
            if (front || state.started().contains(screen)) {
                gc.setBackground(front ? theme.accent() : theme.wash(theme.accent()));
                gc.fillRoundRectangle(left, 0, left(screen + 1) - left - 1, size.y, 5, 5);
            }

            gc.setForeground(front ? theme.surface() : theme.muted());
            gc.drawString(Integer.toString(screen + 1), left + PADDING / 2, 1, true);
        }
        if (strip.isFocusControl()) {
            gc.setForeground(theme.accent());
            gc.drawRectangle(0, 0, size.x - 1, size.y - 1);
        }
    }
}
