package org.scanline.font.edit;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import org.scanline.font.Bitmap;

/** Draws with ink or with paper. Whatever falls outside the bitmap is left out. */
public final class Drawing {
    private Drawing() {}

    /** Joins the pixels with straight lines. A line has the same pixels from whichever end it is drawn. */
    public static Bitmap path(Bitmap bitmap, List<Pixel> points, boolean ink) {
        BitSet marked = new BitSet();
        Box bounds = Box.of(bitmap);
        for (int i = 0; i < points.size(); i++) {
            Pixel from = points.get(Math.max(0, i - 1));
            Pixel to = points.get(i);
            int steps = Math.max(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y()));
            for (int step = 0; step <= steps; step++) {
                int x = between(from.x(), to.x(), step, steps);
                int y = between(from.y(), to.y(), step, steps);
                if (bounds.contains(x, y)) {
                    marked.set(y * bitmap.width() + x);
                }
            }
        }
        return paint(bitmap, (x, y) -> marked.get(y * bitmap.width() + x), ink);
    }

    public static Bitmap outline(Bitmap bitmap, Box box, boolean ink) {
        Box inside = new Box(box.x() + 1, box.y() + 1, box.width() - 2, box.height() - 2);
        return paint(bitmap, (x, y) -> box.contains(x, y) && !inside.contains(x, y), ink);
    }

    public static Bitmap solid(Bitmap bitmap, Box box, boolean ink) {
        return paint(bitmap, box::contains, ink);
    }

    /** Fills the area around a pixel. It spreads sideways and upright only, so a diagonal line holds it in. */
    public static Bitmap flood(Bitmap bitmap, Pixel start, boolean ink) {
        Box bounds = Box.of(bitmap);
        BitSet reached = new BitSet();
        Deque<Pixel> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            Pixel at = open.pop();
            int index = at.y() * bitmap.width() + at.x();
            if (bounds.contains(at.x(), at.y()) && bitmap.get(at.x(), at.y()) != ink && !reached.get(index)) {
                reached.set(index);
                open.addAll(List.of(at.moved(1, 0), at.moved(-1, 0), at.moved(0, 1), at.moved(0, -1)));
            }
        }
        return paint(bitmap, (x, y) -> reached.get(y * bitmap.width() + x), ink);
    }

    /** Adds a picture's ink, with its top left pixel at {@code corner}; its paper hides nothing. */
    public static Bitmap overlay(Bitmap bitmap, Bitmap picture, Pixel corner) {
        return paint(bitmap, (x, y) -> picture.get(x - corner.x(), y - corner.y()), true);
    }

    /** Changes what is inside a box as if it were a bitmap of its own. */
    public static Bitmap inside(Bitmap bitmap, Box box, UnaryOperator<Bitmap> change) {
        Bitmap changed = change.apply(box.cutFrom(bitmap)).region(0, 0, box.width(), box.height());
        return overlay(solid(bitmap, box, false), changed, box.corner());
    }

    private static int between(int from, int to, int step, int steps) {
        return steps == 0 ? from : from + Math.floorDiv(2 * (to - from) * step + steps, 2 * steps);
    }

    private static Bitmap paint(Bitmap bitmap, Bitmap.Ink where, boolean ink) {
        return Bitmap.of(bitmap.width(), bitmap.height(), (x, y) -> where.at(x, y) ? ink : bitmap.get(x, y));
    }
}
