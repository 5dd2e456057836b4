package org.scanline.font.ui.internal.canvas;

import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.scanline.font.Bitmap;
import org.scanline.font.edit.Box;
import org.scanline.font.edit.Pixel;
import org.scanline.font.ui.internal.editing.Guide;
import org.scanline.ui.widgets.Theme;

/** Paints the enlarged glyph with its onion skin, guides, selected pixels and cursor. */
record GridPainter(GridLook look, GridGeometry grid, Shades shades, boolean focused) {
    /** Below this size, lines between the pixels would drown them. */
    private static final int SMALLEST_RULED = 5;

    void paint(GC gc, Rectangle damaged) {
        Bitmap shown = look.picture();
        Rectangle bounds = grid.boundsOf(Box.of(shown));
        List<Guide> guides = look.setting().guides();
        Raster raster = new Raster(damaged, shades.desk());
        raster.fill(bounds.x - 1, bounds.y - 1, bounds.width + 1, bounds.height + 1, shades.rule());
        paintPixels(raster, shown);
        int cell = look.setting().cellWidth();
        for (int x = cell; x < shown.width(); x += cell) {
            raster.fill(grid.boundsOf(x, 0).x - 1, bounds.y, 1, bounds.height, shades.caption());
        }
        for (Guide guide : guides) {
            raster.fill(bounds.x - 1, grid.boundsOf(0, guide.row()).y - 1, bounds.width + 4, 1, shades.guide());
        }
        look.setting().marquee().ifPresent(box -> raster.frame(grid.ruled(box), 2, shades.accent()));
        if (focused) {
            Pixel cursor = look.cursor();
            raster.frame(grid.ruled(new Box(cursor.x(), cursor.y(), 1, 1)), grid.size() < 12 ? 1 : 2, shades.accent());
        }
        raster.show(gc);
        if (!grid.ruled(Box.of(shown)).intersection(damaged).equals(damaged)) {
            paintNumbers(gc, shown);
            nameGuides(gc, bounds.x + bounds.width);
        }
    }

    private void nameGuides(GC gc, int left) {
        gc.setForeground(Theme.colour(shades.guide()));
        for (Guide guide : grid.namesGuides() ? look.setting().guides() : List.<Guide>of()) {
            int y = grid.boundsOf(0, guide.row()).y - grid.caption().y / 2 - 1;
            gc.drawString(guide.name(), left + 5, y, true);
        }
    }

    private void paintPixels(Raster raster, Bitmap shown) {
        Bitmap onion = look.setting().onion().orElse(Bitmap.blank(0, 0));
        Box marquee = look.setting().marquee().orElse(new Box(0, 0, 0, 0));
        int ownWidth = look.setting().ownWidth();
        int side = grid.size() < SMALLEST_RULED ? grid.size() : grid.size() - 1;
        for (int y = 0; y < shown.height(); y++) {
            for (int x = 0; x < shown.width(); x++) {
                Rectangle pixel = grid.boundsOf(x, y);
                int colour = shown.get(x, y) ? shades.ink() : shades.paper();
                if (x >= ownWidth) {
                    colour = Shades.mix(shades.desk(), shades.ink(), shown.get(x, y) ? 55 : 4);
                } else if (marquee.contains(x, y)) {
                    colour = Shades.mix(colour, shades.accent(), 28);
                }
                raster.fill(pixel.x, pixel.y, side, side, colour);
                if (onion.get(x, y) && x < ownWidth) {
                    int inset = side / 4;
                    int tint = Shades.mix(colour, shades.onion(), 75);
                    raster.fill(pixel.x + inset, pixel.y + inset, side - 2 * inset, side - 2 * inset, tint);
                }
            }
        }
    }

    /** Numbers every row and column, or every second, fourth or eighth where they are narrow. */
    private void paintNumbers(GC gc, Bitmap shown) {
        for (int y = 0; y < shown.height(); y += stepFor(grid.caption().y)) {
            Rectangle margin = grid.boundsOf(0, y);
            margin.x -= grid.caption().x;
            margin.width = grid.caption().x;
            Surface.drawCentred(gc, Integer.toString(y), margin, shades.caption());
        }
        String ninth = gc.stringExtent("9th").x <= grid.size() ? "9th" : "+";
        int step = stepFor(gc.stringExtent(Integer.toString(shown.width() - 1)).x + 2);
        for (int x = 0; x < shown.width(); x += step) {
            Rectangle margin = grid.boundsOf(x, 0);
            margin.y -= grid.caption().y;
            margin.height = grid.caption().y;
            Surface.drawCentred(
                    gc, x < look.setting().ownWidth() ? Integer.toString(x) : ninth, margin, shades.caption());
        }
    }

    private int stepFor(int room) {
        int step = 1;
        while (step * grid.size() < room) {
            step *= 2;
        }
        return step;
    }
}
