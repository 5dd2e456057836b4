package org.scanline.font;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Loaded;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

/** Makes, reads and writes fonts for the tests of the formats. */
final class FontFiles {
    private FontFiles() {}

    /** Random pictures for the given characters. */
    static BitmapFont random(long seed, int width, int height, IntStream characters) {
        Random random = new Random(seed);
        return BitmapFont.of(
                width,
                height,
                characters
                        .mapToObj(c ->
                                Glyph.of(Bitmap.of(width, height, (x, y) -> c != ' ' && random.nextBoolean()), c))
                        .toList());
    }

    static Loaded<BitmapFont> load(String name, byte[] bytes, String... options) throws FormatException {
        return FontFormats.ALL.read(Source.of(name, bytes).with(options(options)));
    }

    static Loaded<BitmapFont> load(String name, String text, String... options) throws FormatException {
        return load(name, text.getBytes(StandardCharsets.UTF_8), options);
    }

    static Options options(String... pairs) {
        Options options = Options.NONE;
        for (String pair : pairs) {
            options = options.with(pair.split("=")[0], pair.split("=")[1]);
        }
        return options;
    }

    static Format<BitmapFont> format(String id) {
        return FontFormats.ALL.byId(id).orElseThrow();
    }

    static byte[] bytes(String id, BitmapFont font, String... options) throws FormatException {
        return format(id).write(font, options(options), new Report("out"));
    }

    static String text(String id, BitmapFont font, String... options) throws FormatException {
        return new String(bytes(id, font, options), StandardCharsets.UTF_8);
    }

    static List<String> losses(String id, BitmapFont font) throws FormatException {
        Report report = new Report("out");
        format(id).write(font, Options.NONE, report);
        return report.losses();
    }

    static BitmapFont flipped(BitmapFont font, int slot, int x, int y) {
        Bitmap bitmap = font.glyph(slot).bitmap();
        return font.withBitmap(slot, bitmap.with(x, y, !bitmap.get(x, y)));
    }

    static Bitmap picture(BitmapFont font, int character) {
        return font.glyphFor(character).orElseThrow().bitmap();
    }

    static String refusal(String name, byte[] bytes) {
        return assertThrows(FormatException.class, () -> load(name, bytes)).getMessage();
    }

    static String refusal(String name, String text) {
        return refusal(name, text.getBytes(StandardCharsets.UTF_8));
    }

    static ByteBuffer littleEndian(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    static byte[] used(ByteBuffer buffer) {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    static long differences(byte[] one, byte[] other) {
        assertEquals(one.length, other.length);
        return IntStream.range(0, one.length).filter(at -> one[at] != other[at]).count();
    }
}
