package org.scanline.hardware;

import java.util.List;

/**
 * A mouse pointer that the driver paints over raster text: a black outline with a white body.
 *
 * @param x in pixels from the left of the text area
 * @param outline 16 dots for each line, the leftmost in bit 15
 */
public record Pointer(int x, int y, List<Integer> outline, List<Integer> body) {
    static final int WIDTH = 16;
    public static final Pointer NONE = new Pointer(0, 0, List.of(), List.of());

    public Pointer {
        outline = List.copyOf(outline);
        body = List.copyOf(body);
    }
}
