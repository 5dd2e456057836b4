package org.scanline.font.ui.internal.commands;

import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.scanline.font.Bitmap;
import org.scanline.font.edit.Box;
import org.scanline.font.edit.Drawing;
import org.scanline.font.edit.Pixel;
import org.scanline.font.edit.Transforms;
import org.scanline.font.ui.internal.editing.EditorState;

/** The commands that change the pixels of the selected glyphs. */
record PixelOperations(Operations operations, EditorState state) {
    static void addTo(Operations operations, EditorState state) {
        new PixelOperations(operations, state).addAll();
    }

    private void addAll() {
        shift("shiftLeft", "Shift Left", -1, 0);
        shift("shiftRight", "Shift Right", 1, 0);
        shift("shiftUp", "Shift Up", 0, -1);
        shift("shiftDown", "Shift Down", 0, 1);
        transform("mirror", "Mirror", Transforms::mirror);
        transform("flip", "Flip", Transforms::flip);
        transform("rotateRight", "Rotate Right", bitmap -> Transforms.rotate(bitmap, true));
        transform("rotateLeft", "Rotate Left", bitmap -> Transforms.rotate(bitmap, false));
        transform("invert", "Invert", Transforms::invert);
        transform("embolden", "Embolden", Transforms::embolden);
        transform("clear", "Clear", bitmap -> Transforms.fill(bitmap, false));
        transform("setAll", "Set All Pixels", bitmap -> Transforms.fill(bitmap, true));
        atCursor("insertRow", "Insert Row", (bitmap, at) -> Transforms.insertRow(bitmap, at.y()));
        atCursor("deleteRow", "Delete Row", (bitmap, at) -> Transforms.deleteRow(bitmap, at.y()));
        atCursor("setRow", "Set Row", (bitmap, at) -> Drawing.solid(bitmap, row(bitmap, at), true));
        atCursor("clearRow", "Clear Row", (bitmap, at) -> Drawing.solid(bitmap, row(bitmap, at), false));
        atCursor("insertColumn", "Insert Column", (bitmap, at) -> Transforms.insertColumn(bitmap, at.x()));
        atCursor("deleteColumn", "Delete Column", (bitmap, at) -> Transforms.deleteColumn(bitmap, at.x()));
        atCursor("setColumn", "Set Column", (bitmap, at) -> Drawing.solid(bitmap, column(bitmap, at), true));
        atCursor("clearColumn", "Clear Column", (bitmap, at) -> Drawing.solid(bitmap, column(bitmap, at), false));
    }

    private void shift(String name, String label, int right, int down) {
        operations.add(name, () -> {
            if (state.pen().marquee().isPresent()) {
                state.pen().nudge(right, down);
            } else {
                state.redraw(label, bitmap -> Transforms.shift(bitmap, right, down));
            }
        });
    }

    private void transform(String name, String label, UnaryOperator<Bitmap> change) {
        operations.add(name, () -> state.pen().transform(label, change));
    }

    private void atCursor(String name, String label, BiFunction<Bitmap, Pixel, Bitmap> change) {
        operations.add(name, () -> {
            Pixel cursor = state.pen().cursor();
            state.redraw(label, bitmap -> change.apply(bitmap, cursor));
        });
    }

    private static Box row(Bitmap bitmap, Pixel at) {
        return new Box(0, at.y(), bitmap.width(), 1);
    }

    private static Box column(Bitmap bitmap, Pixel at) {
        return new Box(at.x(), 0, 1, bitmap.height());
    }
}
