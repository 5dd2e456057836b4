package org.scanline.palette.ui.internal;

import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.scanline.palette.Rgb;
import org.scanline.palette.TextColour;
import org.scanline.ui.widgets.Theme;

/** All entries of a DAC or of a long palette, sixteen to a row. Those of the text colours have a corner mark. */
final class EntryGrid extends Grid {
    /** Paint programs allow more, which would be too small to see and which no console loads. */
    static final int MOST_ENTRIES = 1024;

    private static final int MARK = 6;

    private final IntSupplier count;
    private final IntUnaryOperator place;
    private final String noun;

    /**
     * Makes the grid.
     *
     * @param place gives the cell of an entry, and the entry of a cell
     */
    EntryGrid(Composite parent, Session session, String noun, IntSupplier count, IntUnaryOperator place) {
        super(parent, noun + " grid", session);
        this.noun = noun;
        this.count = count;
        this.place = place;
    }

    @Override
    int columns() {
        return TextColour.COUNT;
    }

    @Override
    int count() {
        return count.getAsInt();
    }

    @Override
    int selected() {
        int cell = place.applyAsInt(session.entry());
        return cell < count() ? cell : NONE;
    }

    @Override
    void select(int cell) {
        session.choose(place.applyAsInt(cell));
    }

    @Override
    String describe(int cell) {
        int entry = place.applyAsInt(cell);
        return "%s %d, %s%s"
                .formatted(
                        noun,
                        cell,
                        Rgb.hex(session.model().rgb(entry)),
                        entry < TextColour.COUNT ? "\n" + Names.withNumbers(entry) : "");
    }

    @Override
    void paintCell(GC gc, int cell, Rectangle box) {
        int entry = place.applyAsInt(cell);
        Paint.fill(gc, box, session.seen(entry));
        if (entry < TextColour.COUNT) {
            gc.setBackground(gc.getForeground());
            Paint.corner(gc, box, MARK);
        } else {
            gc.setAlpha(Rgb.MAX / 2);
        }
        Paint.centred(gc, Integer.toString(cell), box);
        gc.setAlpha(Rgb.MAX);
    }

    @Override
    void paintHeadings(GC gc, Rectangle field) {
        if (count() == 0) {
            gc.setFont(control().getFont());
            gc.setForeground(Theme.of(control()).muted());
            Paint.centred(gc, "This adapter has no DAC.", field);
        }
    }
}
