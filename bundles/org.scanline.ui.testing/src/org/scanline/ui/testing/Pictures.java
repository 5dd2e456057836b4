package org.scanline.ui.testing;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;

/** Reads back what a control has painted. */
public final class Pictures {
    private Pictures() {}

    /** The control as it looks now. */
    public static ImageData of(Control control) {
        Wait.forEvents();
        Point size = control.getSize();
        Image image = new Image(control.getDisplay(), size.x, size.y);
        GC gc = new GC(image);
        try {
            control.print(gc);
            return image.getImageData();
        } finally {
            gc.dispose();
            image.dispose();
        }
    }

    /** The colour of one point of the control. */
    public static RGB colourAt(Control control, Point point) {
        ImageData picture = of(control);
        return picture.palette.getRGB(picture.getPixel(point.x, point.y));
    }
}
