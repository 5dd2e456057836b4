package org.scanline.font.ui.internal.canvas;

import java.util.List;
import java.util.Optional;
import org.scanline.font.Bitmap;
import org.scanline.font.edit.Box;
import org.scanline.font.edit.Pixel;
import org.scanline.font.ui.internal.editing.Aid;
import org.scanline.font.ui.internal.editing.EditorState;
import org.scanline.font.ui.internal.editing.Guide;

/**
 * All that the pixel grid shows. Two of these tell what a stroke has changed, so that only that is painted again.
 *
 * @param picture with its ninth column, if that is shown
 */
record GridLook(Bitmap picture, Pixel cursor, Setting setting) {
    /**
     * What a stroke usually leaves alone.
     *
     * @param ownWidth of the glyph, without a ninth column
     */
    record Setting(int cellWidth, int ownWidth, List<Guide> guides, Optional<Bitmap> onion, Optional<Box> marquee) {}

    static GridLook of(EditorState state) {
        Setting setting = new Setting(
                state.font().width(),
                state.picture().width(),
                state.shows(Aid.GUIDES) ? Guide.of(state.font()) : List.of(),
                state.onionPicture(),
                state.pen().marquee());
        return new GridLook(state.asShown(state.leadSlot()), state.pen().cursor(), setting);
    }

    /** Whether nothing differs but pixels and the cursor. */
    boolean hasSettingOf(GridLook other) {
        return setting.equals(other.setting) && Box.of(picture).equals(Box.of(other.picture));
    }

    /** The box around the pixels that look different in the other, if any do. */
    Optional<Box> changeFrom(GridLook other) {
        boolean moved = !cursor.equals(other.cursor);
        return Box.ofInk(Bitmap.of(
                picture.width(),
                picture.height(),
                (x, y) -> picture.get(x, y) != other.picture.get(x, y) || moved && (isAt(x, y) || other.isAt(x, y))));
    }

    private boolean isAt(int x, int y) {
        return cursor.x() == x && cursor.y() == y;
    }
}
