package org.scanline.screenmap.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.screenmap.ScreenMap;

/** 256 characters of 16 bits, in the byte order of the Linux machine that wrote them. */
public final class UnicodeTableFormat implements MapFormat {
    private static final int BYTES = ScreenMap.SIZE * Character.BYTES;

    @Override
    public String id() {
        return "acm-binary";
    }

    @Override
    public String title() {
        return "Linux binary screen map";
    }

    @Override
    public List<String> suffixes() {
        return List.of("umap");
    }

    @Override
    public Match recognises(Source source) {
        if (source.size() != BYTES) {
            return Match.NO;
        }
        if (ownPlaces(source, byteOrder(source)) > ScreenMap.SIZE / 4) {
            return Match.LIKELY;
        }
        return suffixes().contains(FileNames.suffix(source.name())) ? Match.POSSIBLE : Match.NO;
    }

    @Override
    public ScreenMap read(Source source, Report report) throws FormatException {
        if (source.size() != BYTES) {
            throw source.error(Place.NOWHERE, "a binary Unicode screen map has 512 bytes, not " + source.size());
        }
        ByteOrder order = byteOrder(source);
        if (order == ByteOrder.BIG_ENDIAN) {
            report.warn(Place.NOWHERE, "the map is big-endian; it will be saved little-endian, for a PC");
        }
        return decode(source, order);
    }

    @Override
    public byte[] write(ScreenMap map, Options options, Report report) {
        LinuxTextFormat.loseComments(map, report);
        ByteBuffer bytes = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int code = 0; code < ScreenMap.SIZE; code++) {
            bytes.putChar((char) map.codePoint(code));
        }
        return bytes.array();
    }

    private static ScreenMap decode(Source source, ByteOrder order) {
        ByteBuffer bytes = ByteBuffer.wrap(source.bytes()).order(order);
        return ScreenMap.ofCodePoints(code -> bytes.getChar(code * Character.BYTES));
    }

    private static ByteOrder byteOrder(Source source) {
        boolean big = ownPlaces(source, ByteOrder.BIG_ENDIAN)
                > ownPlaces(source, ByteOrder.LITTLE_ENDIAN) + ScreenMap.SIZE / 4;
        return big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    /** Nearly every map leaves ASCII where it is, which gives the format and its byte order away. */
    private static long ownPlaces(Source source, ByteOrder order) {
        ScreenMap map = decode(source, order);
        return IntStream.range(0, ScreenMap.SIZE)
                .filter(code -> map.target(code) == code || map.glyph(code) == code)
                .count();
    }
}
