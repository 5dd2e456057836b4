package org.scanline.font.internal;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.formats.ByteReader;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;
import org.scanline.formats.Prose;
import org.scanline.formats.Report;

/**
 * How a binary file keeps one glyph. The bits that are not pixels of the cell travel with the glyph as its details.
 *
 * @param stride bytes from one row to the next
 * @param size bytes from one glyph to the next
 * @param lowBitFirst whether the leftmost pixel of a byte is its lowest bit
 * @param lastByteFirst whether a row starts with its last byte
 * @param inverted whether a set bit is paper
 */
public record GlyphLayout(
        int width, int height, int stride, int size, boolean lowBitFirst, boolean lastByteFirst, boolean inverted) {
    /** The difference between a glyph's bytes and those that its pixels alone would give. */
    private static final class SpareBits implements Overflow {
        private final GlyphLayout layout;
        private final byte[] bits;

        SpareBits(GlyphLayout layout, byte[] bits) {
            this.layout = layout;
            this.bits = bits;
        }

        @Override
        public boolean overflows() {
            return true;
        }
    }

    public static GlyphLayout packed(int width, int height) {
        return spaced(width, height, Bitmap.strideOf(width) * height);
    }

    public static GlyphLayout spaced(int width, int height, int size) {
        return new GlyphLayout(width, height, Bitmap.strideOf(width), size, false, false, false);
    }

    /** This layout if the font still has its cell, else the plain one. */
    public GlyphLayout orPackedFor(BitmapFont font) {
        return font.width() == width && font.height() == height ? this : packed(font.width(), font.height());
    }

    /** Reads glyphs that follow each other, and warns once if there is ink outside their cells. */
    public List<Glyph> read(ByteReader in, int count, Report report) throws FormatException {
        int start = in.position();
        List<Glyph> glyphs = read(in, count);
        warnOfOverflow(glyphs, false, start, report);
        return glyphs;
    }

    public List<Glyph> read(ByteReader in, int count) throws FormatException {
        byte[] bytes = in.bytes((long) count * size, Prose.count(count, "glyph"));
        List<Glyph> glyphs = new ArrayList<>(count);
        for (int slot = 0; slot < count; slot++) {
            glyphs.add(read(bytes, slot * size));
        }
        return glyphs;
    }

    /** In a font with a table the unused slots do not count: bdf2psf fills them with whole bytes of ink. */
    public void warnOfOverflow(List<Glyph> glyphs, boolean hasTable, int start, Report report) {
        Tally overflowing = new Tally();
        for (int slot = 0; slot < glyphs.size(); slot++) {
            Glyph glyph = glyphs.get(slot);
            if (glyph.details(SpareBits.class).isPresent() && (glyph.isMapped() || !hasTable)) {
                overflowing.add(Place.offset(start + (long) slot * size));
            }
        }
        overflowing.warn(report, "there is ink outside the cell in %s, first in this one; it is not shown");
    }

    public Glyph read(byte[] bytes, int offset) {
        Glyph glyph = Glyph.of(pixels(bytes, offset));
        if (isPlain() && size * Byte.SIZE == width * height) {
            return glyph;
        }
        byte[] bits = encode(glyph.bitmap());
        if (Arrays.equals(bits, 0, size, bytes, offset, offset + size)) {
            return glyph;
        }
        for (int at = 0; at < size; at++) {
            bits[at] ^= bytes[offset + at];
        }
        return glyph.withDetails(new SpareBits(this, bits));
    }

    /** The bytes of a glyph; a wide one has no place in a single cell and is left blank. */
    public byte[] write(Glyph glyph) {
        byte[] bytes = encode(glyph.bitmap().width() == width ? glyph.bitmap() : Bitmap.blank(width, height));
        Optional<SpareBits> spare = glyph.details(SpareBits.class);
        if (spare.isPresent() && spare.get().layout.equals(this)) {
            for (int at = 0; at < size; at++) {
                bytes[at] ^= spare.get().bits[at];
            }
        }
        return bytes;
    }

    /** Writes exactly {@code count} glyphs, blank ones after the last. */
    public void write(List<Glyph> glyphs, int count, ByteArrayOutputStream out) {
        Glyph blank = Absent.glyph(width, height);
        for (int slot = 0; slot < count; slot++) {
            out.writeBytes(write(slot < glyphs.size() ? glyphs.get(slot) : blank));
        }
    }

    private Bitmap pixels(byte[] bytes, int offset) {
        if (isPlain()) {
            return Bitmap.fromBytes(width, height, bytes, offset);
        }
        int used = Bitmap.strideOf(width);
        byte[] rows = new byte[used * height];
        for (int at = 0; at < rows.length; at++) {
            rows[at] = translate(bytes[offset + place(at / used, at % used)]);
        }
        return Bitmap.fromBytes(width, height, rows, 0);
    }

    private byte[] encode(Bitmap bitmap) {
        if (isPlain()) {
            return Arrays.copyOf(bitmap.toBytes(), size);
        }
        byte[] bytes = new byte[size];
        Arrays.fill(bytes, translate(0));
        for (int y = 0; y < height; y++) {
            for (int index = 0; index < bitmap.stride(); index++) {
                bytes[place(y, index)] = translate(bitmap.rowByte(y, index));
            }
        }
        return bytes;
    }

    private boolean isPlain() {
        return stride == Bitmap.strideOf(width) && !lowBitFirst && !lastByteFirst && !inverted;
    }

    private int place(int y, int index) {
        return y * stride + (lastByteFirst ? stride - 1 - index : index);
    }

    /** Between the file's bit order and sense and the model's, in either direction. */
    private byte translate(int eight) {
        int ordered = lowBitFirst ? Integer.reverse(eight) >>> Integer.SIZE - Byte.SIZE : eight;
        return (byte) (inverted ? ~ordered : ordered);
    }
}
