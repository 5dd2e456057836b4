package org.scanline.font.ui.internal.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.edit.Box;
import org.scanline.font.edit.Drawing;
import org.scanline.font.edit.Pixel;

/**
 * The cursor in the pixel grid, the tool that it holds and the pixels that it has selected. Mouse and keyboard both
 * press, move and release it; all that happens between a press and the release is one undo step.
 */
public final class Pen {
    private final EditorState state;
    private final Runnable changed;
    private Tool tool = Tool.PENCIL;
    private Pixel cursor = Pixel.ORIGIN;
    private @Nullable Box marquee;
    private @Nullable Stroke stroke;
    private @Nullable Floating floating;

    /** What a press has started: {@code grabbed} is the marquee if the press was inside it. */
    private record Stroke(
            BitmapFont before,
            List<Pixel> path,
            boolean ink,
            @Nullable Box grabbed) {}

    /**
     * Selected pixels hover over the rest, so that moving them across other ink leaves no trail. That lasts while the
     * font is the {@code result} of the last move.
     */
    private record Floating(BitmapFont under, BiFunction<Bitmap, Pixel, Bitmap> drop, BitmapFont result) {}

    Pen(EditorState state, Runnable changed) {
        this.state = state;
        this.changed = changed;
    }

    public Tool tool() {
        return tool;
    }

    public void take(Tool newTool) {
        release();
        tool = newTool;
        select(null);
    }

    public Pixel cursor() {
        return cursor.within(state.picture());
    }

    public Optional<Box> marquee() {
        return Optional.ofNullable(marquee);
    }

    public void select(@Nullable Box box) {
        marquee = box;
        floating = null;
        changed.run();
    }

    public boolean isDown() {
        return stroke != null;
    }

    /** Starts a stroke with the ink that the tool chooses for this pixel. */
    public void press(Pixel at) {
        press(at, tool.inks(state.picture().get(at.x(), at.y())));
    }

    public void press(Pixel at, boolean ink) {
        release();
        Box box = marquee;
        boolean grabs = tool == Tool.SELECT && ink && box != null && box.contains(at.x(), at.y());
        stroke = new Stroke(state.font(), new ArrayList<>(), ink, grabs ? box : null);
        if (tool == Tool.SELECT && !grabs) {
            select(null);
        }
        moveTo(at);
    }

    /** Moves the cursor, and goes on with the stroke if there is one. */
    public void moveTo(Pixel at) {
        cursor = at;
        Stroke current = stroke;
        if (current != null && (current.path.isEmpty() || !at.equals(current.path.get(current.path.size() - 1)))) {
            current.path.add(at);
            follow(current, false);
        }
        changed.run();
    }

    public void release() {
        Stroke current = stroke;
        if (current != null) {
            follow(current, true);
            stroke = null;
            state.endGesture();
        }
    }

    /** Takes back the stroke under way, or else lets go of the selected pixels. Returns whether there was either. */
    public boolean cancel() {
        Stroke current = stroke;
        if (current == null && marquee == null) {
            return false;
        }
        stroke = null;
        state.cancelGesture();
        select(current == null ? null : current.grabbed);
        return true;
    }

    /** Changes the selected pixels, or else the whole picture, in every selected glyph. */
    public void transform(String label, UnaryOperator<Bitmap> change) {
        Box box = marquee;
        state.redraw(label, box == null ? change : bitmap -> Drawing.inside(bitmap, box, change));
    }

    /** Moves the selected pixels, if there are any. */
    public void nudge(int right, int down) {
        Box box = marquee;
        if (box != null) {
            dropAt(box.moved(right, down), "Move Pixels", true);
            state.endGesture();
        }
    }

    /** Lays a picture over the glyphs, selected and ready to be moved. */
    public void paste(Bitmap picture, Pixel corner) {
        tool = Tool.SELECT;
        BitmapFont font = state.font();
        floating = new Floating(font, (bitmap, at) -> Drawing.overlay(bitmap, picture, at), font);
        marquee = Box.of(picture).moved(corner.x(), corner.y());
        dropAt(Box.of(picture).moved(corner.x(), corner.y()), "Paste Pixels", true);
        state.endGesture();
    }

    /** Forgets the stroke and the selected pixels, because what they were about has changed. */
    void drop() {
        stroke = null;
        select(null);
    }

    private void follow(Stroke current, boolean last) {
        Pixel first = current.path.get(0);
        Box grabbed = current.grabbed;
        if (tool != Tool.SELECT) {
            state.gesture(tool.label(), current.before, bitmap -> tool.draw(bitmap, current.path, current.ink), last);
        } else if (grabbed != null) {
            dropAt(grabbed.moved(cursor.x() - first.x(), cursor.y() - first.y()), "Move Pixels", last);
        } else if (current.path.size() > 1) {
            marquee = Box.between(first, cursor());
        }
    }

    private void dropAt(Box target, String label, boolean last) {
        Floating lifted = lift(marquee().orElse(target));
        state.gesture(label, lifted.under, bitmap -> lifted.drop.apply(bitmap, target.corner()), last);
        floating = new Floating(lifted.under, lifted.drop, state.font());
        marquee = target;
        changed.run();
    }

    private Floating lift(Box box) {
        Floating known = floating;
        if (known != null && known.result == state.font()) {
            return known;
        }
        return new Floating(
                state.font(),
                (bitmap, at) -> Drawing.overlay(Drawing.solid(bitmap, box, false), box.cutFrom(bitmap), at),
                state.font());
    }
}
