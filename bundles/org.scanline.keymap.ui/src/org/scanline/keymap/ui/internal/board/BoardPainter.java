package org.scanline.keymap.ui.internal.board;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.scanline.formats.Severity;
import org.scanline.ui.widgets.Theme;

/** Paints key caps, for the screen and for a picture alike. */
final class BoardPainter {
    /** How a key stands out. */
    enum Emphasis {
        NONE,
        /** Held down, found by a search, or about to be dropped on. */
        LIT,
        SELECTED,
        FOCUSED
    }

    private static final int FIRST_ALT_GR_LEVEL = 2;

    private final GC gc;
    private final Theme theme;
    private final Lettering lettering;
    private final Board board;
    private final double unit;

    BoardPainter(GC gc, Theme theme, Lettering lettering, Board board) {
        this.gc = gc;
        this.theme = theme;
        this.lettering = lettering;
        this.board = board;
        unit = board.unit();
        gc.setAntialias(SWT.ON);
    }

    void paint(KeyPlace place, Cap cap, Emphasis emphasis) {
        boolean chosen = emphasis == Emphasis.SELECTED || emphasis == Emphasis.FOCUSED;
        int rim = chosen ? 2 : 1;
        Color edge = emphasis == Emphasis.NONE ? Theme.mix(theme.background(), theme.text(), 0.3) : theme.accent();
        fill(place, edge, 0, 0);
        fill(place, faceOf(cap, emphasis), rim, Math.max(2, (int) (unit / 18)));
        Rectangle head = board.head(place);
        int margin = (int) Math.max(2, unit / 16);
        Rectangle face =
                new Rectangle(head.x + margin, head.y + margin, head.width - 2 * margin, head.height - 2 * margin - 1);
        if (cap.levels().size() == 1) {
            write(cap.levels().get(0), face, 0.46, theme.text());
        } else {
            writeLevels(cap.levels(), face);
        }
        if (cap.changed()) {
            markChanged(head.x + head.width / 2, head.y + head.height - 1);
        }
        cap.finding().ifPresent(severity -> markFinding(head.x + head.width - 3, head.y + 3, severity));
    }

    /** Explains, in a line from this height down, those marks that any of the caps has. */
    void explain(Inscriptions inscriptions, int top) {
        List<Cap> caps = board.shape().places(board.withSide()).stream()
                .map(place -> inscriptions.of(place.key()))
                .toList();
        List<Legend> legends =
                caps.stream().flatMap(cap -> cap.levels().stream()).toList();
        double size = captionSize();
        int middle = top + (int) size;
        int left = board.bounds().x;
        if (caps.stream()
                .anyMatch(cap -> cap.levels().size() > 1
                        && !cap.levels().get(FIRST_ALT_GR_LEVEL).equals(Legend.NONE))) {
            left = sample(new Legend("a", Legend.Kind.CHARACTER, false), inscriptions.thirdLevel(), left, middle, size);
        }
        if (legends.stream().anyMatch(legend -> legend.kind() == Legend.Kind.DEAD_KEY)) {
            left = sample(new Legend("^", Legend.Kind.DEAD_KEY, false), "dead key", left, middle, size);
        }
        if (legends.stream().anyMatch(Legend::missing)) {
            left = sample(new Legend("a", Legend.Kind.CHARACTER, true), "not in the font", left, middle, size);
        }
        if (caps.stream().anyMatch(Cap::changed)) {
            markChanged(left + (int) (unit / 5), middle + 2);
            left = caption("differs from " + inscriptions.base(), left + (int) (unit * 0.4), middle, size);
        }
        Optional<Severity> worst =
                caps.stream().flatMap(cap -> cap.finding().stream()).findFirst();
        if (worst.isPresent()) {
            markFinding(left + 6, middle, worst.get());
            caption("has a finding", left + 12, middle, size);
        }
    }

    /** Writes a line from this height down. */
    void say(String text, int top) {
        caption(text, board.bounds().x, top + (int) captionSize(), captionSize());
    }

    private double captionSize() {
        return Math.max(11, unit / 4);
    }

    private int sample(Legend legend, String meaning, int left, int middle, double size) {
        int side = (int) (size * 1.3);
        write(legend, new Rectangle(left, middle - side / 2, side, side), size * 1.1 / unit, theme.accent());
        return caption(meaning, left + side, middle, size);
    }

    /** Returns where the next explanation starts. */
    private int caption(String text, int left, int middle, double size) {
        lettering.use(gc, size);
        Point extent = gc.stringExtent(text);
        gc.setForeground(theme.muted());
        gc.drawString(text, left + 4, middle - extent.y / 2, true);
        return left + extent.x + (int) (size * 1.4);
    }

    private Color faceOf(Cap cap, Emphasis emphasis) {
        Color plain = theme.pick(0xFFFFFF, 0x45484E);
        if (emphasis == Emphasis.LIT) {
            return Theme.mix(plain, theme.pick(0xFFD43B, 0xB08800), 0.55);
        }
        if (emphasis == Emphasis.FOCUSED) {
            return Theme.mix(plain, theme.accent(), 0.16);
        }
        boolean types = cap.levels().stream().anyMatch(legend -> legend.kind() != Legend.Kind.WORD);
        return types ? plain : theme.pick(0xE9ECF0, 0x292B2F);
    }

    private void fill(KeyPlace place, Color colour, int inset, int lip) {
        int round = (int) (unit / 5) - inset;
        gc.setBackground(colour);
        for (Rectangle part : List.of(board.head(place), board.foot(place))) {
            gc.fillRoundRectangle(
                    part.x + inset, part.y + inset, part.width - 2 * inset, part.height - inset - lip, round, round);
        }
    }

    /** As on a real cap: Shift above, and AltGr to the right. A word takes the whole width. */
    private void writeLevels(List<Legend> levels, Rectangle face) {
        int half = face.height / 2;
        int column = Math.min(face.width, (int) (unit * 0.82)) / 2;
        for (int level = 0; level < levels.size(); level++) {
            Legend legend = levels.get(level);
            boolean altGr = level >= FIRST_ALT_GR_LEVEL;
            boolean alone = !altGr
                    && legend.kind() == Legend.Kind.WORD
                    && levels.get(level + FIRST_ALT_GR_LEVEL).equals(Legend.NONE);
            Rectangle box = new Rectangle(
                    face.x + (altGr ? column : 0),
                    face.y + (level % 2 == 0 ? half : 0),
                    alone ? face.width : column,
                    half);
            write(legend, box, 0.33, altGr ? theme.accent() : theme.text());
        }
    }

    private void write(Legend legend, Rectangle box, double share, Color ink) {
        if (legend.text().isEmpty()) {
            return;
        }
        boolean word = legend.kind() == Legend.Kind.WORD
                && legend.text().codePointCount(0, legend.text().length()) > 1;
        double size = word ? Math.max(9, unit * 0.25) : unit * share;
        Color colour = ink;
        if (legend.missing()) {
            colour = theme.of(Severity.ERROR);
        } else if (legend.kind() == Legend.Kind.DEAD_KEY) {
            colour = theme.pick(0x8A1F8F, 0xD9A0F5);
        }
        // A box or a frame tells these two apart for those who cannot tell their colours.
        int side = (int) Math.min(size * 1.1, box.height - 1);
        Rectangle frame = new Rectangle(box.x + (box.width - side) / 2, box.y + (box.height - side) / 2, side, side);
        if (legend.kind() == Legend.Kind.DEAD_KEY) {
            gc.setBackground(Theme.mix(theme.pick(0xFFFFFF, 0x45484E), colour, 0.2));
            gc.fillRoundRectangle(frame.x, frame.y, side, side, 4, 4);
        }
        gc.setForeground(colour);
        if (legend.missing()) {
            gc.setLineStyle(SWT.LINE_DOT);
            gc.drawRectangle(frame);
            gc.setLineStyle(SWT.LINE_SOLID);
        }
        lettering.write(gc, legend.text(), box, size);
    }

    private void markChanged(int middle, int bottom) {
        int half = (int) (unit / 5);
        int thickness = (int) Math.max(3, unit / 14);
        gc.setBackground(theme.pick(0x1A9E55, 0x4AC97E));
        gc.fillRoundRectangle(middle - half, bottom - thickness + 1, 2 * half, thickness, thickness, thickness);
    }

    private void markFinding(int x, int y, Severity severity) {
        int radius = (int) Math.max(5, unit / 8);
        gc.setBackground(theme.of(severity));
        gc.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
        gc.setBackground(theme.surface());
        gc.fillRectangle(x - 1, y - radius + 2, 2, radius - 1);
        gc.fillRectangle(x - 1, y + radius - 3, 2, 2);
    }
}
