package org.scanline.font.internal.psf;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.scanline.font.Bitmap;
import org.scanline.font.internal.Arrangement;
import org.scanline.font.internal.GlyphLayout;
import org.scanline.font.internal.Sizes;
import org.scanline.font.internal.Surplus;
import org.scanline.formats.ByteReader;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Place;
import org.scanline.formats.Source;

/**
 * The header of either version.
 *
 * @param flags the mode byte of version 1, or the flags of version 2
 * @param revision the version field of version 2
 * @param rest what follows the known fields in a longer header
 */
record PsfHeader(int version, int flags, int revision, int count, GlyphLayout layout, Surplus rest) {
    static final int MODE_512 = 1;
    static final int MODE_TABLE = 2;
    static final int MODE_SEQUENCES = 4;
    static final int FLAG_TABLE = 1;

    private static final int MAGIC_1 = 0x0436;
    private static final int MAGIC_2 = 0x864AB572;
    private static final int SIZE_2 = 32;

    static boolean startsVersion1(Source source) {
        return source.startsWith(0x36, 0x04);
    }

    static boolean startsVersion2(Source source) {
        return source.startsWith(0x72, 0xB5, 0x4A, 0x86);
    }

    static PsfHeader read(Source source, ByteReader in) throws FormatException {
        if (startsVersion1(source)) {
            return readVersion1(source, in);
        }
        if (startsVersion2(source)) {
            return readVersion2(source, in);
        }
        throw in.error("this is not a PC Screen Font: it starts with neither 36 04 nor 72 B5 4A 86");
    }

    boolean hasTable() {
        return (flags & (version == 1 ? MODE_TABLE | MODE_SEQUENCES : FLAG_TABLE)) != 0;
    }

    void writeTo(ByteArrayOutputStream out) {
        ByteBuffer header = ByteBuffer.allocate(SIZE_2).order(ByteOrder.LITTLE_ENDIAN);
        if (version == 1) {
            header.putShort((short) MAGIC_1).put((byte) flags).put((byte) layout.height());
        } else {
            header.putInt(MAGIC_2).putInt(revision).putInt(SIZE_2 + rest.size()).putInt(flags);
            header.putInt(count).putInt(layout.size()).putInt(layout.height()).putInt(layout.width());
        }
        out.write(header.array(), 0, header.position());
        rest.writeTo(out);
    }

    private static PsfHeader readVersion1(Source source, ByteReader in) throws FormatException {
        in.skip(Short.BYTES, "the signature");
        int mode = in.u8("the mode");
        Place place = Place.offset(in.position());
        int height = in.u8("the height");
        Sizes.checkCell(Byte.SIZE, height, source, place);
        int count = (mode & MODE_512) == 0 ? Arrangement.SMALL : Arrangement.LARGE;
        return new PsfHeader(1, mode, 0, count, GlyphLayout.packed(Byte.SIZE, height), Surplus.NONE);
    }

    private static PsfHeader readVersion2(Source source, ByteReader in) throws FormatException {
        in.require(SIZE_2, "the header");
        in.skip(Integer.BYTES, "the signature");
        int revision = in.i32("the version");
        Place sizePlace = Place.offset(in.position());
        long headerSize = in.u32("the header's size");
        if (headerSize < SIZE_2) {
            throw source.error(sizePlace, "the header is said to have " + headerSize + " bytes, but it needs 32");
        }
        int flags = in.i32("the flags");
        Place countPlace = Place.offset(in.position());
        long count = in.u32("the number of glyphs");
        Sizes.checkCount(count, source, countPlace);
        Place bytesPlace = Place.offset(in.position());
        long bytes = in.u32("the bytes per glyph");
        Place cellPlace = Place.offset(in.position());
        long height = in.u32("the height");
        long width = in.u32("the width");
        Sizes.checkCell(width, height, source, cellPlace);
        if (bytes < Bitmap.strideOf((int) width) * height || bytes > Limits.FILE_BYTES) {
            throw source.error(bytesPlace, "a glyph of " + width + "x" + height + " cannot have " + bytes + " bytes");
        }
        Surplus rest = Surplus.read(in, headerSize - SIZE_2, "the rest of the header");
        GlyphLayout layout = GlyphLayout.spaced((int) width, (int) height, (int) bytes);
        return new PsfHeader(2, flags, revision, (int) count, layout, rest);
    }
}
