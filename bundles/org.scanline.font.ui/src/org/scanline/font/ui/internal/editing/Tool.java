package org.scanline.font.ui.internal.editing;

import java.util.List;
import org.scanline.font.Bitmap;
import org.scanline.font.edit.Box;
import org.scanline.font.edit.Drawing;
import org.scanline.font.edit.Pixel;

/** What a drag in the pixel grid does. */
public enum Tool {
    PENCIL(
            "pencil",
            "Pencil",
            "Click or press Space to flip a pixel; drag or Shift+arrow to draw. The right button erases."),
    ERASER("eraser", "Eraser", "Click, drag, or press Space or Shift+arrow to erase."),
    LINE("line", "Line", "Drag, or press Space at each end. The right button erases."),
    RECTANGLE("rectangle", "Rectangle", "Drag, or press Space at two corners. The right button erases."),
    SOLID("solid", "Filled Rectangle", "Drag, or press Space at two corners. The right button erases."),
    FILL("fill", "Fill", "Click or press Space to fill an empty area, or to empty a filled one."),
    SELECT("select", "Select", "Drag or Shift+arrow to select; then drag or Ctrl+arrow to move. Esc lets go.");

    private final String id;
    private final String label;
    private final String hint;

    Tool(String id, String label, String hint) {
        this.id = id;
        this.label = label;
        this.hint = hint;
    }

    /** The last part of the id of the command that picks this tool. */
    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    public String hint() {
        return hint;
    }

    /** Whether the tool works from one point to another, rather than at each point that it touches. */
    public boolean spans() {
        return this != PENCIL && this != ERASER && this != FILL;
    }

    /** Whether a stroke that starts on such a pixel leaves ink. */
    boolean inks(boolean startsOnInk) {
        return this == PENCIL || this == FILL ? !startsOnInk : this != ERASER;
    }

    Bitmap draw(Bitmap bitmap, List<Pixel> path, boolean ink) {
        Pixel first = path.get(0);
        Pixel last = path.get(path.size() - 1);
        return switch (this) {
            case PENCIL, ERASER -> Drawing.path(bitmap, path, ink);
            case LINE -> Drawing.path(bitmap, List.of(first, last), ink);
            case RECTANGLE -> Drawing.outline(bitmap, Box.between(first, last), ink);
            case SOLID -> Drawing.solid(bitmap, Box.between(first, last), ink);
            case FILL -> Drawing.flood(bitmap, first, ink);
            case SELECT -> bitmap;
        };
    }
}
