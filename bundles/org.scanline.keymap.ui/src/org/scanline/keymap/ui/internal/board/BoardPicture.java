package org.scanline.keymap.ui.internal.board;

import java.io.ByteArrayOutputStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.scanline.ui.widgets.Theme;

/** A whole keyboard as a picture for print or a web page. */
public final class BoardPicture {
    private static final int UNIT = 80;
    private static final int MARGIN = 40;
    private static final int TITLE = 60;

    private BoardPicture() {}

    /** The bytes of a PNG file, dark on white whatever the theme is. */
    public static byte[] png(Device device, String title, KeyboardShape shape, Inscriptions inscriptions) {
        Rectangle area =
                new Rectangle(MARGIN, MARGIN + TITLE, (int) (UNIT * shape.width(true)), (int) (UNIT * shape.height()));
        Image image = new Image(device, area.width + 2 * MARGIN, area.y + area.height + 2 * MARGIN);
        Lettering lettering = new Lettering(device);
        GC gc = new GC(image);
        try {
            Theme theme = new Theme(Theme.colour(0xFFFFFF), false);
            gc.setBackground(theme.background());
            gc.fillRectangle(image.getBounds());
            gc.setForeground(theme.text());
            lettering.use(gc, TITLE / 2.0);
            gc.drawString(title, MARGIN, MARGIN, true);
            BoardPainter painter = new BoardPainter(gc, theme, lettering, new Board(shape, true, area));
            for (KeyPlace place : shape.places(true)) {
                painter.paint(place, inscriptions.of(place.key()), BoardPainter.Emphasis.NONE);
            }
            painter.explain(inscriptions, area.y + area.height + MARGIN / 4);
            ImageLoader loader = new ImageLoader();
            loader.data = new ImageData[] {image.getImageData()};
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            loader.save(file, SWT.IMAGE_PNG);
            return file.toByteArray();
        } finally {
            gc.dispose();
            lettering.dispose();
            image.dispose();
        }
    }
}
