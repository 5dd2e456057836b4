package org.scanline.palette.ui.internal;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.scanline.palette.Contrast;
import org.scanline.palette.Rgb;
import org.scanline.palette.TextColour;
import org.scanline.ui.widgets.Theme;

/** Every foreground, by column, on every background, by row, with its WCAG ratio. Unreadable pairs are struck out. */
final class ContrastGrid extends Grid {
    static final String LEGEND =
            "WCAG ratios of each text colour (columns) on each background (rows). Below 3 is struck out.";

    private static final int HEADING_HEIGHT = 7;
    private static final double TWO_DIGITS = 10;

    private int background = TextColour.BLACK.ansi();

    ContrastGrid(Composite parent, Session session) {
        super(parent, "Contrast", session);
    }

    String chosenPair() {
        return selected() == NONE ? "" : describe(selected());
    }

    @Override
    int columns() {
        return TextColour.COUNT;
    }

    @Override
    int count() {
        return TextColour.COUNT * TextColour.COUNT;
    }

    @Override
    int selected() {
        return session.entry() < TextColour.COUNT
                ? background * columns() + TextColour.ofVga(session.entry()).ansi()
                : NONE;
    }

    @Override
    void select(int cell) {
        background = cell / columns();
        session.choose(foregroundOf(cell).vga());
    }

    @Override
    String describe(int cell) {
        double ratio = ratio(cell);
        String verdict = ratio < Contrast.GOOD ? "readable, but below WCAG AA" : "meets WCAG AA";
        return "%s on %s: %s to 1, %s"
                .formatted(
                        Names.entry(foregroundOf(cell).vga()),
                        backgroundOf(cell).label(),
                        Names.ratio(ratio),
                        ratio < Contrast.READABLE ? "unreadable" : verdict);
    }

    @Override
    Point headings() {
        return new Point(0, HEADING_HEIGHT);
    }

    @Override
    void paintCell(GC gc, int cell, Rectangle box) {
        Paint.fill(gc, box, seen(backgroundOf(cell)));
        if (foregroundOf(cell) == backgroundOf(cell)) {
            return;
        }
        double ratio = ratio(cell);
        boolean roomy = gc.stringExtent("0.0").x < box.width - 1;
        String text = roomy && ratio < TWO_DIGITS ? Names.ratio(ratio) : Integer.toString((int) ratio);
        if (ratio >= Contrast.READABLE) {
            gc.setForeground(Theme.colour(seen(foregroundOf(cell))));
            Paint.centred(gc, text, box);
        } else {
            // In its own colour the number could not be read.
            gc.setAlpha(Rgb.MAX / 2);
            Paint.centred(gc, text, box);
            gc.drawLine(box.x + 2, box.y + box.height - 2, box.x + box.width - 3, box.y + 1);
            gc.setAlpha(Rgb.MAX);
        }
    }

    @Override
    void paintHeadings(GC gc, Rectangle field) {
        Theme theme = Theme.of(control());
        for (TextColour colour : TextColour.ALL) {
            Rectangle column = bounds(field, colour.ansi());
            Rectangle top = new Rectangle(column.x, field.y - HEADING_HEIGHT - 1, column.width, HEADING_HEIGHT - 1);
            Paint.swatch(gc, theme, top, seen(colour));
        }
    }

    private int seen(TextColour colour) {
        return Lens.SHARED.seen(session.depth().shown(session.model().rgb(colour.vga())));
    }

    private double ratio(int cell) {
        return Contrast.ratio(seen(foregroundOf(cell)), seen(backgroundOf(cell)));
    }

    private TextColour foregroundOf(int cell) {
        return TextColour.ofAnsi(cell % columns());
    }

    private TextColour backgroundOf(int cell) {
        return TextColour.ofAnsi(cell / columns());
    }
}
