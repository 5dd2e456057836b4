package org.scanline.font.internal.psf;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.formats.ByteReader;
import org.scanline.formats.FormatException;

/** The Unicode table that follows the glyphs: 16-bit numbers in version 1, UTF-8 in version 2. */
final class PsfTable {
    private static final int SEQUENCE = -2;
    private static final int END = -1;
    private static final int FIRST_MARK_1 = 0xFFFE;
    private static final int FIRST_MARK_2 = 0xFE;
    private static final String WHAT = "the Unicode table";

    /** The least code point that needs one, two and three continuation bytes. */
    private static final int[] LEAST = {0x80, 0x800, 0x10000};

    private PsfTable() {}

    static boolean hasSequences(BitmapFont font) {
        for (Glyph glyph : font.glyphs()) {
            if (!glyph.sequences().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    static boolean fitsVersion1(Glyph glyph) {
        return glyph.codePoints().stream().allMatch(c -> c < FIRST_MARK_1)
                && glyph.sequences().stream().flatMapToInt(String::codePoints).allMatch(c -> c < FIRST_MARK_1);
    }

    static List<Glyph> read(ByteReader in, int version, List<Glyph> glyphs) throws FormatException {
        List<Glyph> mapped = new ArrayList<>(glyphs.size());
        int entries = 0;
        for (Glyph glyph : glyphs) {
            List<Integer> singles = new ArrayList<>();
            int next = next(in, version);
            for (; next >= 0; next = next(in, version)) {
                checkEntries(++entries, in);
                singles.add(next);
            }
            List<String> sequences = new ArrayList<>();
            while (next == SEQUENCE) {
                checkEntries(++entries, in);
                StringBuilder sequence = new StringBuilder();
                for (next = next(in, version); next >= 0; next = next(in, version)) {
                    sequence.appendCodePoint(next);
                }
                sequences.add(sequence.toString());
            }
            Glyph single = glyph.withCodePoints(singles);
            mapped.add(sequences.isEmpty() ? single : single.withSequences(sequences));
        }
        return mapped;
    }

    static void write(BitmapFont font, int version, ByteArrayOutputStream out) {
        for (Glyph glyph : font.glyphs()) {
            for (int codePoint : glyph.codePoints()) {
                put(codePoint, version, out);
            }
            for (String sequence : glyph.sequences()) {
                put(SEQUENCE, version, out);
                sequence.codePoints().forEach(codePoint -> put(codePoint, version, out));
            }
            put(END, version, out);
        }
    }

    private static void checkEntries(int entries, ByteReader in) throws FormatException {
        if (entries > Character.MAX_CODE_POINT) {
            throw in.error("the Unicode table has more entries than Unicode has characters");
        }
    }

    /** A code point, {@link #SEQUENCE} or {@link #END}. */
    private static int next(ByteReader in, int version) throws FormatException {
        if (version == 1) {
            int unit = in.u16(WHAT);
            return unit < FIRST_MARK_1 ? unit : (short) unit;
        }
        int lead = in.u8(WHAT);
        return lead >= FIRST_MARK_2 || lead < LEAST[0] ? (byte) lead : decode(lead, in);
    }

    private static int decode(int lead, ByteReader in) throws FormatException {
        int following = Integer.numberOfLeadingZeros(~lead << Integer.SIZE - Byte.SIZE) - 1;
        boolean valid = following >= 1 && following <= LEAST.length;
        int codePoint = lead & 0x3F >> following;
        for (int i = 0; valid && i < following; i++) {
            int unit = in.u8(WHAT);
            valid = (unit & 0xC0) == 0x80;
            codePoint = codePoint << 6 | unit & 0x3F;
        }
        if (!valid || codePoint < LEAST[following - 1] || codePoint > Character.MAX_CODE_POINT) {
            throw in.error("the Unicode table is not valid UTF-8");
        }
        return codePoint;
    }

    /** Encodes by hand because the JDK would turn a surrogate's code point into a question mark. */
    private static void put(int value, int version, ByteArrayOutputStream out) {
        if (version == 1) {
            out.write(value);
            out.write(value >> Byte.SIZE);
        } else if (value < LEAST[0]) {
            out.write(value);
        } else {
            int following = value < LEAST[1] ? 1 : value < LEAST[2] ? 2 : 3;
            out.write(0xFF80 >> following | value >> 6 * following);
            for (int i = following - 1; i >= 0; i--) {
                out.write(0x80 | value >> 6 * i & 0x3F);
            }
        }
    }
}
