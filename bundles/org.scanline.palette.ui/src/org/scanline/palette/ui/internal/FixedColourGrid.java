package org.scanline.palette.ui.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.scanline.hardware.Adapter;
import org.scanline.hardware.AdapterType;
import org.scanline.palette.Palette;
import org.scanline.palette.Rgb;
import org.scanline.palette.TextColour;
import org.scanline.ui.widgets.Theme;

/** The EGA's 64 colours and the fixed sets of CGA and monochrome monitors. Any of them can be given to an entry. */
final class FixedColourGrid extends Grid {
    private static final List<ColourSet> SETS = List.of(
            new ColourSet(
                    "EGA",
                    IntStream.range(0, Palette.EGA_COLOURS)
                            .map(Rgb::ega)
                            .boxed()
                            .toList()),
            ColourSet.of("CGA", AdapterType.CGA),
            ColourSet.of("Mono", AdapterType.EGA_MONO));

    private static final List<Swatch> SWATCHES = SETS.stream()
            .flatMap(set -> IntStream.range(0, set.colours().size())
                    .mapToObj(number ->
                            new Swatch(set.name(), number, set.colours().get(number))))
            .toList();

    private static final int HEADING_WIDTH = 42;
    private static final int GAP = 4;

    private record ColourSet(String name, List<Integer> colours) {
        static ColourSet of(String name, AdapterType type) {
            return new ColourSet(
                    name,
                    IntStream.range(0, TextColour.COUNT)
                            .map(new Adapter(type)::textRgb)
                            .boxed()
                            .toList());
        }
    }

    private record Swatch(String set, int number, int rgb) {}

    private int selected = NONE;

    FixedColourGrid(Composite parent, Session session) {
        super(parent, "Fixed colours", session);
    }

    @Override
    int columns() {
        return TextColour.COUNT;
    }

    @Override
    int count() {
        return SWATCHES.size();
    }

    @Override
    int selected() {
        return selected;
    }

    @Override
    void select(int cell) {
        selected = cell;
    }

    @Override
    void activate(int cell) {
        if (session.isEditable()) {
            session.model()
                    .edit(
                            session.editLabel(),
                            session.setting(SWATCHES.get(cell).rgb()));
        }
    }

    @Override
    String describe(int cell) {
        Swatch swatch = SWATCHES.get(cell);
        String use = "\nDouble-click or press Enter to use it for "
                + Names.entry(session.entry()).toLowerCase(Locale.ROOT);
        return "%s colour %d, %s%s"
                .formatted(swatch.set(), swatch.number(), Rgb.hex(swatch.rgb()), session.isEditable() ? use : "");
    }

    @Override
    Point headings() {
        return new Point(HEADING_WIDTH, 0);
    }

    @Override
    void paintCell(GC gc, int cell, Rectangle box) {
        Swatch swatch = SWATCHES.get(cell);
        int gap = cell >= Palette.EGA_COLOURS ? GAP : 0;
        Rectangle inner = new Rectangle(box.x, box.y + gap, box.width, box.height - gap);
        Paint.fill(gc, inner, Lens.SHARED.seen(swatch.rgb()));
        Paint.centred(gc, Integer.toString(swatch.number()), inner);
        if (swatch.number() == 0) {
            gc.setForeground(Theme.of(control()).text());
            Paint.centred(gc, swatch.set(), new Rectangle(0, inner.y, box.x, inner.height));
        }
    }
}
