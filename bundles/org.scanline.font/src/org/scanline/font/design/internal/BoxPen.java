package org.scanline.font.design.internal;

import java.util.Optional;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.internal.Arms.Weight;

/** Draws the characters U+2500 to U+257F for one cell size. */
public final class BoxPen {
    private static final int CELL_WIDTH_PER_STROKE = 7;

    private final Axis columns;
    private final Axis rows;

    private BoxPen(Axis columns, Axis rows) {
        this.columns = columns;
        this.rows = rows;
    }

    public static BoxPen of(int width, int height) {
        int stroke = Math.max(1, Math.min(width, height) / CELL_WIDTH_PER_STROKE);
        return new BoxPen(Axis.centred(width, stroke), Axis.centred(height, stroke));
    }

    /** A pen whose lines meet the straight lines that the font has. */
    public static BoxPen matching(BitmapFont font) {
        BoxPen plain = of(font.width(), font.height());
        return new BoxPen(
                plain.columns.following(upright(font, '│'), upright(font, '┃'), upright(font, '║')),
                plain.rows.following(turned(font, '─'), turned(font, '━'), turned(font, '═')));
    }

    public int width() {
        return columns.size();
    }

    public int height() {
        return rows.size();
    }

    public Bitmap draw(int character) {
        Arms arms = Arms.of(character);
        if (character >= '╱' && character <= '╳') {
            return Bitmap.of(
                    width(),
                    height(),
                    (x, y) -> character != '╱' && falling(x, y) || character != '╲' && falling(width() - 1 - x, y));
        }
        if (character >= '╭' && character <= '╰') {
            return arc(arms);
        }
        Run level = new Run(columns, rows, arms.left(), arms.right(), arms.up(), arms.down());
        Run upright = new Run(rows, columns, arms.up(), arms.down(), arms.left(), arms.right());
        int dashes = Arms.dashes(character);
        return Bitmap.of(
                width(),
                height(),
                (x, y) -> level.single(x, y) && inDash(x, width(), dashes)
                        || upright.single(y, x) && inDash(y, height(), dashes)
                        || (level.pair(x, y) || upright.pair(y, x)) && !level.gap(x, y) && !upright.gap(y, x));
    }

    /** Whether a pixel lies on the line from the top left corner to the bottom right one. */
    boolean falling(int x, int y) {
        double off = Math.abs((x + 0.5) / width() - (y + 0.5) / height());
        return off * Math.min(width(), height()) <= columns.light().length() / 2.0;
    }

    int stroke() {
        return rows.light().length();
    }

    private static boolean inDash(int position, int size, int dashes) {
        int count = Math.min(dashes, size / 2);
        if (count == 0) {
            return true;
        }
        int dash = ((position + 1) * count - 1) / size;
        int end = (dash + 1) * size / count;
        return position < end - Math.max(1, size / count / 3);
    }

    /** A quarter circle as large as the cell allows, continued straight to the edges. */
    private Bitmap arc(Arms arms) {
        int towardsX = arms.right() == Weight.NONE ? -1 : 1;
        int towardsY = arms.down() == Weight.NONE ? -1 : 1;
        Span across = columns.light();
        Span down = rows.light();
        int room =
                Math.min(Math.min(across.from(), width() - across.to()), Math.min(down.from(), height() - down.to()));
        double half = Math.min(across.length(), down.length()) / 2.0;
        double radius = Math.max(0, room - 1 + half + 0.5);
        return Bitmap.of(width(), height(), (x, y) -> {
            double beforeX = radius - towardsX * (x + 0.5 - across.middle());
            double beforeY = radius - towardsY * (y + 0.5 - down.middle());
            if (beforeX <= 0 || beforeY <= 0) {
                return beforeX <= 0 && down.contains(y) || beforeY <= 0 && across.contains(x);
            }
            return Math.abs(Math.hypot(beforeX, beforeY) - radius) <= half;
        });
    }

    private static Optional<Bitmap> upright(BitmapFont font, int line) {
        return font.glyphFor(line).map(glyph -> glyph.bitmap().region(0, 0, font.width(), font.height()));
    }

    private static Optional<Bitmap> turned(BitmapFont font, int line) {
        return upright(font, line).map(level -> Bitmap.of(level.height(), level.width(), (x, y) -> level.get(y, x)));
    }

    /** The two arms that run along one axis, and the two that cross them. */
    private record Run(Axis along, Axis across, Weight before, Weight after, Weight oneSide, Weight otherSide) {
        boolean single(int position, int offset) {
            // Where a single line ends on a double one that passes by, it stops at the nearer stroke.
            boolean stopsShort = oneSide == Weight.DOUBLE
                    && otherSide == Weight.DOUBLE
                    && (before == Weight.NONE || after == Weight.NONE);
            Span reach = stopsShort ? new Span(along.gap().to(), along.gap().from()) : crossing();
            return isSingle(before)
                            && position < reach.to()
                            && across.spanOf(before).contains(offset)
                    || isSingle(after)
                            && position >= reach.from()
                            && across.spanOf(after).contains(offset);
        }

        boolean pair(int position, int offset) {
            return across.pair().contains(offset) && doubled(position, crossing());
        }

        boolean gap(int position, int offset) {
            return across.gap().contains(offset)
                    && doubled(position, widest() == Weight.DOUBLE ? along.gap() : crossing());
        }

        private boolean doubled(int position, Span reach) {
            return before == Weight.DOUBLE && position < reach.to()
                    || after == Weight.DOUBLE && position >= reach.from();
        }

        private Span crossing() {
            return along.spanOf(widest());
        }

        private Weight widest() {
            return oneSide.compareTo(otherSide) > 0 ? oneSide : otherSide;
        }

        private static boolean isSingle(Weight weight) {
            return weight == Weight.LIGHT || weight == Weight.HEAVY;
        }
    }
}
