package org.scanline.product.rig;

import java.awt.Point;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Rows of RGB pixels. */
public record Picture(int width, int height, int[] pixels) {
    private static final int RGB = 0xFFFFFF;

    private static final int XWD_WIDTH = 16;
    private static final int XWD_HEIGHT = 20;
    private static final int XWD_BYTE_ORDER = 28;

    public static Picture black(int width, int height) {
        return new Picture(width, height, new int[width * height]);
    }

    public static Picture ofPng(Path file, int width, int height) throws IOException {
        int[] pixels = ImageIO.read(file.toFile()).getRGB(0, 0, width, height, null, 0, width);
        return new Picture(width, height, withoutAlpha(pixels));
    }

    /** Xvfb keeps its screen in a file of this format: a header, a colour table, and 32 bits for each pixel. */
    public static Picture ofXwd(Path file) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
        int width = bytes.getInt(XWD_WIDTH);
        int height = bytes.getInt(XWD_HEIGHT);
        int[] pixels = new int[width * height];
        bytes.order(bytes.getInt(XWD_BYTE_ORDER) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                .position(bytes.limit() - pixels.length * Integer.BYTES)
                .asIntBuffer()
                .get(pixels);
        return new Picture(width, height, withoutAlpha(pixels));
    }

    public Picture with(int x, int y, int rgb) {
        int[] changed = pixels.clone();
        changed[y * width + x] = rgb;
        return new Picture(width, height, changed);
    }

    public Picture recoloured(int from, int to) {
        return new Picture(
                width,
                height,
                Arrays.stream(pixels).map(rgb -> rgb == from ? to : rgb).toArray());
    }

    /** Black stays black, and every other colour becomes white. */
    public Picture ink() {
        return new Picture(
                width,
                height,
                Arrays.stream(pixels).map(rgb -> rgb == 0 ? 0 : RGB).toArray());
    }

    /** The top left corner of the first exact copy of a smaller picture. */
    public Optional<Point> find(Picture part) {
        for (int y = 0; y + part.height <= height; y++) {
            for (int x = 0; x + part.width <= width; x++) {
                if (pixels[y * width + x] == part.pixels[0] && hasAt(part, x, y)) {
                    return Optional.of(new Point(x, y));
                }
            }
        }
        return Optional.empty();
    }

    public void save(Path file) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height, pixels, 0, width);
        ImageIO.write(image, "png", file.toFile());
    }

    private boolean hasAt(Picture part, int x, int y) {
        return IntStream.range(0, part.height).allMatch(row -> {
            int from = (y + row) * width + x;
            int partFrom = row * part.width;
            return Arrays.equals(pixels, from, from + part.width, part.pixels, partFrom, partFrom + part.width);
        });
    }

    private static int[] withoutAlpha(int[] pixels) {
        return Arrays.stream(pixels).map(pixel -> pixel & RGB).toArray();
    }
}
