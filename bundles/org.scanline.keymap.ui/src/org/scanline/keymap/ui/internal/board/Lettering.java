package org.scanline.keymap.ui.internal.board;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Writes text at any size, and owns the fonts that this takes. */
final class Lettering {
    private static final int SMALLEST = 7;
    private static final float POINTS_PER_INCH = 72;

    private final Device device;
    private final FontData face;
    private final Map<Integer, Font> fonts = new HashMap<>();

    Lettering(Device device) {
        this.device = device;
        face = JFaceResources.getDialogFont().getFontData()[0];
    }

    void dispose() {
        fonts.values().forEach(Font::dispose);
    }

    /** Sets the size, in the units that are drawn in. */
    void use(GC gc, double size) {
        int points = Math.max(1, Math.round((float) Math.max(size, SMALLEST) * POINTS_PER_INCH / device.getDPI().y));
        gc.setFont(fonts.computeIfAbsent(points, height -> new Font(device, face.getName(), height, SWT.NORMAL)));
    }

    /** Centres text in a box. What is too wide is broken at its last space, made smaller, and at last cut short. */
    void write(GC gc, String text, Rectangle box, double size) {
        use(gc, size);
        List<String> lines = List.of(text);
        int space = text.lastIndexOf(' ');
        if (space > 0 && widthOf(gc, lines) > box.width && box.height > 2 * size) {
            lines = List.of(text.substring(0, space), text.substring(space + 1));
        }
        int width = widthOf(gc, lines);
        if (width > box.width) {
            use(gc, Math.max(size * 0.7, Math.floor(size * box.width / width)));
        }
        int pitch = gc.getFontMetrics().getHeight() * 5 / 6;
        int middle = box.y + (box.height - pitch * (lines.size() - 1)) / 2;
        for (String line : lines) {
            String shown = shortened(gc, line, box.width + 2);
            Point extent = gc.stringExtent(shown);
            gc.drawString(shown, box.x + (box.width - extent.x) / 2, middle - extent.y / 2, true);
            middle += pitch;
        }
    }

    private static int widthOf(GC gc, List<String> lines) {
        return lines.stream().mapToInt(line -> gc.stringExtent(line).x).max().orElse(0);
    }

    private static String shortened(GC gc, String text, int width) {
        String shown = text;
        for (int kept = text.codePointCount(0, text.length()) - 1;
                kept > 1 && gc.stringExtent(shown).x > width;
                kept--) {
            shown = text.substring(0, text.offsetByCodePoints(0, kept)) + "…";
        }
        return shown;
    }
}
