package org.scanline.palette.ui.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.scanline.palette.Rgb;
import org.scanline.palette.TextColour;
import org.scanline.ui.widgets.Theme;

/** The sixteen text colours, each with its name and both its numbers, the bright ones below the others. */
final class TextColourGrid extends Grid {
    private static final int LINES = 5;
    private static final int MARK = 11;

    private boolean narrow;

    TextColourGrid(Composite parent, Session session) {
        super(parent, "Text colours", session);
    }

    @Override
    int columns() {
        return TextColour.COUNT / 2;
    }

    @Override
    int count() {
        return TextColour.COUNT;
    }

    @Override
    int selected() {
        return session.entry() < TextColour.COUNT
                ? TextColour.ofVga(session.entry()).ansi()
                : NONE;
    }

    @Override
    void select(int cell) {
        session.choose(TextColour.ofAnsi(cell).vga());
    }

    @Override
    String describe(int cell) {
        int entry = TextColour.ofAnsi(cell).vga();
        return Names.withNumbers(entry) + ", " + Rgb.hex(session.model().rgb(entry))
                + session.model().mark(entry).map(mark -> "\n" + mark.message()).orElse("");
    }

    @Override
    void prepare(GC gc, Rectangle box) {
        fitFont(gc, "magenta", box.width - 6, (box.height - 6) / (LINES - 1));
        narrow = gc.stringExtent("ANSI 00").x > box.width - 4;
    }

    @Override
    void paintCell(GC gc, int cell, Rectangle box) {
        TextColour colour = TextColour.ofAnsi(cell);
        Theme theme = Theme.of(control());
        Rectangle inner = Paint.inset(box, 1);
        Paint.swatch(gc, theme, inner, session.seen(colour.vga()));
        int height = gc.getFontMetrics().getHeight();
        List<String> name = Stream.of(colour.label().split(" "))
                .map(word -> shortened(gc, word, inner.width))
                .toList();
        List<String> numbers =
                List.of((narrow ? "A " : "ANSI ") + colour.ansi(), (narrow ? "V " : "VGA ") + colour.vga());
        int room = (inner.height - 4) / height;
        if (room >= name.size() + numbers.size() || room < numbers.size()) {
            lines(gc, name.subList(0, Math.min(room, name.size())), inner, inner.y + 2);
        }
        if (room >= numbers.size()) {
            lines(gc, numbers, inner, inner.y + inner.height - 2 - numbers.size() * height);
        }
        session.model().mark(colour.vga()).ifPresent(mark -> {
            gc.setBackground(theme.surface());
            Paint.corner(gc, inner, MARK + 2);
            gc.setBackground(theme.of(mark.severity()));
            Paint.corner(gc, inner, MARK);
        });
    }

    private static String shortened(GC gc, String word, int width) {
        return gc.stringExtent(word).x <= width ? word : word.substring(0, 3) + ".";
    }

    private static void lines(GC gc, List<String> lines, Rectangle box, int top) {
        int height = gc.getFontMetrics().getHeight();
        for (int line = 0; line < lines.size(); line++) {
            Paint.centred(gc, lines.get(line), new Rectangle(box.x, top + line * height, box.width, height));
        }
    }
}
