package org.scanline.font;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.font.FontFiles.bytes;
import static org.scanline.font.FontFiles.flipped;
import static org.scanline.font.FontFiles.load;
import static org.scanline.font.FontFiles.refusal;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class SheetFormatTest {
    private static final int RED = 0xFFFF0000;
    private static final int AMBER = 0xFFFFB000;

    /** Amber on black with red lines around cells of 6x8, and one pixel of ink in slot 17. */
    private static byte[] ruledSheet() throws IOException {
        BufferedImage image = new BufferedImage(16 * 7 + 1, 16 * 9 + 1, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                image.setRGB(x, y, x % 7 == 0 || y % 9 == 0 ? RED : 0);
            }
        }
        image.setRGB(10, 13, AMBER);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        return png.toByteArray();
    }

    @Test
    void findsTheGridAndTheInk() throws Exception {
        BitmapFont font = load("a.png", ruledSheet()).value();
        assertEquals(Bitmap.blank(6, 8).with(2, 3, true), font.glyph(17).bitmap());
        assertArrayEquals(ruledSheet(), bytes("png", font));
    }

    @Test
    void paintsEditsInTheSheetsOwnColours() throws Exception {
        BitmapFont edited = flipped(load("a.png", ruledSheet()).value(), 0, 0, 0);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(bytes("png", edited)));
        assertEquals(List.of(RED, AMBER), List.of(image.getRGB(0, 0), image.getRGB(1, 1)));
        assertEquals(edited, load("a.png", bytes("png", edited)).value());
    }

    @Test
    void refusesAHugePictureBeforeDecodingIt() throws IOException {
        byte[] huge = ByteBuffer.wrap(ruledSheet())
                .putInt(16, 60000)
                .putInt(20, 60000)
                .array();
        assertTrue(refusal("a.png", huge).startsWith("a.png:16: error: a picture of 60000x60000"));
    }
}
