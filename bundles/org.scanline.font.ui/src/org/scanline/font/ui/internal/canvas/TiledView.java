package org.scanline.font.ui.internal.canvas;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.scanline.font.Bitmap;
import org.scanline.font.design.LineGraphics;
import org.scanline.font.design.LineGraphics.Side;
import org.scanline.font.design.Shapes;
import org.scanline.font.edit.Drawing;
import org.scanline.font.edit.Pixel;
import org.scanline.font.ui.internal.editing.EditorState;

/**
 * The lead glyph three by three, to show how shades and lines run from cell to cell. A piece of box drawing is shown a
 * second time, between the font's straight lines.
 */
public final class TiledView extends Surface {
    private static final int TILES = 3;
    private static final int GAP = 6;

    private final EditorState state;

    public TiledView(Composite parent, EditorState state) {
        super(parent, SWT.NO_FOCUS);
        this.state = state;
        setToolTipText("The glyph side by side with itself, and a line piece between the lines that it must meet");
        state.onChange(change -> {
            if (change != EditorState.Change.PEN && change != EditorState.Change.FINDINGS) {
                redraw();
            }
        });
    }

    @Override
    String spokenName() {
        return "Tiled view";
    }

    @Override
    void paint(GC gc, Rectangle damaged, Shades shades) {
        Bitmap tile = state.asShown(state.leadSlot());
        Bitmap tiled = Bitmap.of(
                TILES * tile.width(), TILES * tile.height(), (x, y) -> tile.get(x % tile.width(), y % tile.height()));
        Optional<Integer> line = state.selection().lead().charactersIn(state.font()).stream()
                .filter(Shapes.BOX_DRAWING.characters()::contains)
                .findFirst();
        Rectangle area = getClientArea();
        int room = area.width / (line.isPresent() ? 2 : 1);
        int scale = Math.max(1, Math.min((room - GAP) / tiled.width(), (area.height - GAP) / tiled.height()));
        int left = (room - scale * tiled.width()) / 2;
        int top = (area.height - scale * tiled.height()) / 2;
        Raster raster = new Raster(damaged, Shades.CONSOLE_PAPER);
        raster.draw(tiled, left, top, scale, Shades.CONSOLE_INK);
        if (line.isPresent()) {
            raster.fill(room, 0, room, area.height, Shades.CONSOLE_PAPER);
            raster.draw(joined(tile, line.get()), room + left, top, scale, Shades.CONSOLE_INK);
        }
        raster.show(gc);
    }

    private Bitmap joined(Bitmap tile, int character) {
        int width = tile.width();
        int height = tile.height();
        Bitmap cross = Drawing.overlay(Bitmap.blank(TILES * width, TILES * height), tile, new Pixel(width, height));
        for (Side side : Side.values()) {
            int line = LineGraphics.continuation(character, side);
            Pixel corner =
                    switch (side) {
                        case LEFT -> new Pixel(0, height);
                        case RIGHT -> new Pixel(2 * width, height);
                        case TOP -> new Pixel(width, 0);
                        case BOTTOM -> new Pixel(width, 2 * height);
                    };
            cross = Drawing.overlay(cross, state.asShown(state.font().slotOf(line)), corner);
        }
        return cross;
    }
}
