package org.scanline.font.internal.x11;

import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.scanline.formats.ByteReader;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Place;
import org.scanline.formats.Source;

/** The directory of a PCF file. Declared sizes are not trusted: bdftopcf overstates the last table's. */
final class PcfTables {
    /** The tables that are read, with the bit that stands for each. */
    enum Type {
        PROPERTIES(1),
        ACCELERATORS(2),
        METRICS(4),
        BITMAPS(8),
        ENCODINGS(32),
        NAMES(128),
        BDF_ACCELERATORS(256);

        private final int bit;

        Type(int bit) {
            this.bit = bit;
        }
    }

    /** A table's format word, and a reader that stands after it and has the table's byte order. */
    record Table(int format, ByteReader in) {
        boolean isBigEndian() {
            return (format & 4) != 0;
        }

        boolean hasTopBitFirst() {
            return (format & 8) != 0;
        }

        boolean isCompressed() {
            return (format & 0x100) != 0;
        }

        int paddingIndex() {
            return format & 3;
        }

        int scanUnit() {
            return 1 << (format >> 4 & 3);
        }
    }

    private static final int ENTRY_BYTES = 16;

    private final Source source;
    private final Map<Type, Long> offsets = new EnumMap<>(Type.class);

    PcfTables(Source source) throws FormatException {
        this.source = source;
        ByteReader in = new ByteReader(source, ByteOrder.LITTLE_ENDIAN);
        if (!startsIn(source)) {
            throw in.error("this is not a PCF font: it does not start with 01 66 63 70");
        }
        in.skip(Integer.BYTES, "the signature");
        long count = in.u32("the number of tables");
        in.require(count * ENTRY_BYTES, "the directory");
        for (long entry = 0; entry < count; entry++) {
            int bit = in.i32("a table's type");
            in.skip(2 * Integer.BYTES, "a table's format and size");
            long offset = in.u32("a table's offset");
            for (Type type : Type.values()) {
                if (type.bit == bit) {
                    offsets.put(type, offset);
                }
            }
        }
    }

    static boolean startsIn(Source source) {
        return source.startsWith(1, 'f', 'c', 'p');
    }

    boolean has(Type type) {
        return offsets.containsKey(type);
    }

    Table open(Type type) throws FormatException {
        String what = "the table of " + type.name().toLowerCase(Locale.ROOT).replace("bdf_", "");
        Long offset = offsets.get(type);
        if (offset == null) {
            throw source.error(Place.offset(Integer.BYTES), "the directory lacks " + what);
        }
        ByteReader in = new ByteReader(source, ByteOrder.LITTLE_ENDIAN);
        in.seek(offset, what);
        Table table = new Table(in.i32(what), in);
        in.order(table.isBigEndian() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        return table;
    }

    /** Reads a pool of NUL-ended strings, and gives the strings at these offsets. */
    static List<String> strings(ByteReader in, int[] starts) throws FormatException {
        byte[] pool = in.bytes(in.u32("the size of the strings"), "the strings");
        List<String> strings = new ArrayList<>(starts.length);
        long total = 0;
        for (int start : starts) {
            if (start < 0 || start > pool.length || total > Limits.FILE_BYTES) {
                throw in.error("a string is said to be at " + start + ", which its pool cannot hold");
            }
            int end = start;
            while (end < pool.length && pool[end] != 0) {
                end++;
            }
            total += end - start;
            strings.add(new String(pool, start, end - start, StandardCharsets.ISO_8859_1));
        }
        return strings;
    }

    /** Reads a count and that many 32-bit numbers. */
    static int[] offsets(ByteReader in, String what) throws FormatException {
        long count = in.u32(what);
        in.require(count * Integer.BYTES, what);
        int[] values = new int[(int) count];
        for (int i = 0; i < values.length; i++) {
            values[i] = in.i32(what);
        }
        return values;
    }
}
