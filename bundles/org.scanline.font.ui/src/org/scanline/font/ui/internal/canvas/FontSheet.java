package org.scanline.font.ui.internal.canvas;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.scanline.font.Bitmap;

/** As many pictures as fit, each in its cell: what a dialog is about to make. */
public final class FontSheet extends Surface {
    private static final int GAP = 2;
    private static final int COMFORTABLE_HEIGHT = 40;

    private List<Bitmap> pictures = List.of();

    public FontSheet(Composite parent) {
        super(parent, SWT.NO_FOCUS);
    }

    public void show(List<Bitmap> newPictures) {
        pictures = newPictures;
        redraw();
    }

    @Override
    String spokenName() {
        return "Preview of " + pictures.size() + " glyphs";
    }

    @Override
    void paint(GC gc, Rectangle damaged, Shades shades) {
        Raster raster = new Raster(damaged, shades.desk());
        Rectangle area = getClientArea();
        int x = GAP;
        int y = GAP;
        for (int i = 0; i < pictures.size() && y < area.height; i++) {
            Bitmap picture = pictures.get(i);
            int scale = Math.max(1, COMFORTABLE_HEIGHT / picture.height());
            if (x > GAP && x + picture.width() * scale > area.width) {
                x = GAP;
                y += picture.height() * scale + GAP;
            }
            raster.fill(x, y, picture.width() * scale, picture.height() * scale, shades.paper());
            raster.draw(picture, x, y, scale, shades.ink());
            x += picture.width() * scale + GAP;
        }
        raster.show(gc);
    }
}
