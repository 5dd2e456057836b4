package org.scanline.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads a binary file field by field. Running out of bytes is an error that names the field and the offset. */
public final class ByteReader {
    private final Source source;
    private final ByteBuffer buffer;

    public ByteReader(Source source, ByteOrder order) {
        this.source = source;
        this.buffer = ByteBuffer.wrap(source.bytes()).order(order);
    }

    public void order(ByteOrder order) {
        buffer.order(order);
    }

    public int position() {
        return buffer.position();
    }

    public int remaining() {
        return buffer.remaining();
    }

    public void seek(long offset, String what) throws FormatException {
        if (offset < 0 || offset > buffer.limit()) {
            throw error(what + " is said to be at byte " + offset + ", but the file has only " + buffer.limit());
        }
        buffer.position((int) offset);
    }

    /** Checks a declared size against the real one; call it before allocating by that size. */
    public void require(long count, String what) throws FormatException {
        if (count < 0 || count > buffer.remaining()) {
            throw error("the file is cut short: " + count + " bytes are needed for " + what + ", and " + remaining()
                    + " are left");
        }
    }

    public void skip(long count, String what) throws FormatException {
        require(count, what);
        buffer.position(buffer.position() + (int) count);
    }

    public int u8(String what) throws FormatException {
        require(Byte.BYTES, what);
        return Byte.toUnsignedInt(buffer.get());
    }

    public int u16(String what) throws FormatException {
        return i16(what) & 0xFFFF;
    }

    public int i16(String what) throws FormatException {
        require(Short.BYTES, what);
        return buffer.getShort();
    }

    public long u32(String what) throws FormatException {
        return Integer.toUnsignedLong(i32(what));
    }

    public int i32(String what) throws FormatException {
        require(Integer.BYTES, what);
        return buffer.getInt();
    }

    public byte[] bytes(long count, String what) throws FormatException {
        require(count, what);
        byte[] bytes = new byte[(int) count];
        buffer.get(bytes);
        return bytes;
    }

    /** An error at the present offset. */
    public FormatException error(String message) {
        return source.error(Place.offset(position()), message);
    }
}
