package org.scanline.font.internal.sheet;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32;
import org.scanline.formats.ByteReader;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Place;
import org.scanline.formats.Source;

/** The size and the text chunks of a PNG file, found without decoding its picture. */
record PngChunks(int width, int height, Map<String, String> texts) {
    private static final int SIGNATURE_BYTES = 8;
    private static final int FRAME_BYTES = 12;
    private static final int HEADER_END = SIGNATURE_BYTES + FRAME_BYTES + 13;
    private static final long MOST_PIXELS = 1 << 26;
    private static final String TEXT = "tEXt";

    /** By colour type. */
    private static final int[] CHANNELS = {1, 1, 3, 1, 2, 1, 4, 1};

    static boolean startIn(Source source) {
        return source.startsWith(0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n');
    }

    static PngChunks read(Source source) throws FormatException {
        ByteReader in = new ByteReader(source, ByteOrder.BIG_ENDIAN);
        if (!startIn(source)) {
            throw in.error("this is not a PNG file: it lacks the signature");
        }
        in.skip(2 * SIGNATURE_BYTES, "the header");
        long width = in.u32("the width");
        long height = in.u32("the height");
        int bits = in.u8("the depth") * CHANNELS[in.u8("the colour type") % CHANNELS.length];
        if (width < 1
                || height < 1
                || width > MOST_PIXELS / height
                || width * height * bits / Byte.SIZE > Limits.FILE_BYTES) {
            throw source.error(
                    Place.offset(2 * SIGNATURE_BYTES),
                    "a picture of " + width + "x" + height + " is empty, or larger than the limit of 64 MiB unpacked");
        }
        in.seek(HEADER_END, "the first chunk");
        Map<String, String> texts = new HashMap<>();
        for (String type = ""; !type.equals("IEND"); in.skip(Integer.BYTES, "a chunk's checksum")) {
            long length = in.u32("a chunk's length");
            type = latin1(in.bytes(Integer.BYTES, "a chunk's type"));
            if (type.equals(TEXT) && texts.size() < Limits.DIAGNOSTICS) {
                String[] parts = latin1(in.bytes(length, "a text chunk")).split("\0", 2);
                texts.put(parts[0], parts[parts.length - 1]);
            } else {
                in.skip(length, "a chunk");
            }
        }
        return new PngChunks((int) width, (int) height, texts);
    }

    /** Adds text chunks to a PNG file, after its header. */
    static byte[] withTexts(byte[] png, Map<String, String> texts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(png, 0, HEADER_END);
        texts.forEach((keyword, text) -> {
            byte[] body = (TEXT + keyword + '\0' + text).getBytes(StandardCharsets.ISO_8859_1);
            CRC32 checksum = new CRC32();
            checksum.update(body);
            ByteBuffer chunk = ByteBuffer.allocate(body.length + 2 * Integer.BYTES);
            out.writeBytes(chunk.putInt(body.length - TEXT.length())
                    .put(body)
                    .putInt((int) checksum.getValue())
                    .array());
        });
        out.write(png, HEADER_END, png.length - HEADER_END);
        return out.toByteArray();
    }

    private static String latin1(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
