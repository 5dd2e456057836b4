package org.scanline.ui.live;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.scanline.hardware.keyboard.Led;
import org.scanline.ui.widgets.Controls;
import org.scanline.ui.widgets.Theme;

/** The keyboard's three LEDs, for a cell of a grid. */
public final class Lamps {
    private static final int LAMP = 9;
    private static final int GAP = 4;
    private static final int LIT = 0x2EB84B;

    private final Canvas canvas;
    private Set<Led> lit = Set.of();

    public Lamps(Composite parent) {
        canvas = Controls.named(new Canvas(parent, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED), this::describe);
        canvas.setToolTipText("The console's Num Lock, Caps Lock and Scroll Lock lamps");
        GC gc = new GC(canvas);
        int width =
                Arrays.stream(Led.values()).mapToInt(led -> widthOf(led, gc)).sum();
        GridDataFactory.swtDefaults().hint(width, gc.stringExtent("N").y).applyTo(canvas);
        gc.dispose();
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
    }

    public void show(Set<Led> leds) {
        if (!leds.equals(lit)) {
            lit = leds;
            canvas.redraw();
        }
    }

    private String describe() {
        return Arrays.stream(Led.values())
                .map(led -> title(led) + (lit.contains(led) ? " on" : " off"))
                .collect(Collectors.joining(", ", "Lamps: ", ""));
    }

    private void paint(GC gc) {
        Theme theme = Theme.of(canvas);
        int left = 0;
        for (Led led : Led.values()) {
            gc.setBackground(lit.contains(led) ? Theme.colour(LIT) : theme.line());
            gc.fillOval(left, (canvas.getSize().y - LAMP + 1) / 2, LAMP, LAMP);
            gc.setForeground(lit.contains(led) ? theme.text() : theme.muted());
            gc.drawString(title(led), left + LAMP + GAP / 2, 0, true);
            left += widthOf(led, gc);
        }
    }

    private static int widthOf(Led led, GC gc) {
        return LAMP + gc.stringExtent(title(led)).x + 2 * GAP;
    }

    private static String title(Led led) {
        return led.name().charAt(0) + led.name().substring(1).toLowerCase(Locale.ROOT);
    }
}
