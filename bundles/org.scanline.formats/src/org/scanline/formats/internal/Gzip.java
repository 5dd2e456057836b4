package org.scanline.formats.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Place;

/** gzip (RFC 1952). The header is kept, because it holds the original name, time and compression level. */
public final class Gzip implements Wrapper {
    private static final byte[] STANDARD_HEADER = {0x1F, (byte) 0x8B, 8, 0, 0, 0, 0, 0, 2, 3};
    private static final int FLAGS_AT = 3;
    private static final int LEVEL_AT = 8;
    private static final int HAS_CHECKSUM = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;
    private static final int BUFFER_BYTES = 1 << 14;

    private final byte[] header;

    private final byte[] stream;
    private final byte[] unpacked;

    /** @param stream the file as it was read, or nothing; {@code unpacked} is its content */
    private Gzip(byte[] header, byte[] stream, byte[] unpacked) {
        this.header = header;
        this.stream = stream;
        this.unpacked = unpacked;
    }

    public static Gzip standard() {
        return new Gzip(STANDARD_HEADER, new byte[0], new byte[0]);
    }

    /** Whether the bytes start with gzip's signature and its only compression method. */
    public static boolean startsAt(byte[] bytes) {
        return bytes.length >= FLAGS_AT && Arrays.equals(bytes, 0, FLAGS_AT, STANDARD_HEADER, 0, FLAGS_AT);
    }

    public static Optional<Unwrapped> unwrap(String file, byte[] bytes) throws FormatException {
        if (!startsAt(bytes)) {
            return Optional.empty();
        }
        byte[] content;
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes), BUFFER_BYTES)) {
            content = in.readNBytes(Limits.FILE_BYTES + 1);
        } catch (EOFException e) {
            throw new FormatException(
                    file, Place.offset(bytes.length), "the gzip data ends too early; the file is cut short");
        } catch (IOException e) {
            throw new FormatException(file, Place.NOWHERE, "the gzip data is damaged: " + e.getMessage());
        }
        if (content.length > Limits.FILE_BYTES) {
            throw new FormatException(
                    file,
                    Place.NOWHERE,
                    "the file unpacks to more than the limit of " + (Limits.FILE_BYTES >> 20) + " MiB");
        }
        return Optional.of(new Unwrapped(new Gzip(Arrays.copyOf(bytes, headerLength(bytes)), bytes, content), content));
    }

    @Override
    public String label() {
        return "gzipped";
    }

    @Override
    public byte[] wrap(byte[] content) {
        if (stream.length > 0 && Arrays.equals(content, unpacked)) {
            // No two compressors make the same stream of the same content.
            return stream.clone();
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(header);
        Deflater deflater = new Deflater(level(), true);
        deflater.setInput(content);
        deflater.finish();
        byte[] buffer = new byte[BUFFER_BYTES];
        while (!deflater.finished()) {
            out.write(buffer, 0, deflater.deflate(buffer));
        }
        deflater.end();
        CRC32 checksum = new CRC32();
        checksum.update(content);
        out.writeBytes(ByteBuffer.allocate(2 * Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt((int) checksum.getValue())
                .putInt(content.length)
                .array());
        return out.toByteArray();
    }

    private int level() {
        return switch (header[LEVEL_AT]) {
            case 2 -> Deflater.BEST_COMPRESSION;
            case 4 -> Deflater.BEST_SPEED;
            default -> Deflater.DEFAULT_COMPRESSION;
        };
    }

    /** Only for bytes that have been unpacked, and so hold a whole header. */
    private static int headerLength(byte[] bytes) {
        int flags = bytes[FLAGS_AT];
        int at = STANDARD_HEADER.length;
        if ((flags & HAS_EXTRA) != 0) {
            at += 2 + (bytes[at] & 0xFF | (bytes[at + 1] & 0xFF) << 8);
        }
        for (int strings = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT)); strings > 0; at++) {
            if (bytes[at] == 0) {
                strings--;
            }
        }
        return (flags & HAS_CHECKSUM) != 0 ? at + 2 : at;
    }
}
