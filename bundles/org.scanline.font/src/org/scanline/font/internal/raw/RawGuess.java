package org.scanline.font.internal.raw;

import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.scanline.font.internal.Arrangement;
import org.scanline.font.internal.GlyphLayout;
import org.scanline.formats.FileNames;
import org.scanline.formats.Limits;
import org.scanline.formats.Source;

/** Guesses the shape of a raw font from its name, its size and its look. */
final class RawGuess {
    static final int USUAL_HEIGHT = 16;

    /** VGA memory gives each glyph this many bytes, so no character generator's font is taller. */
    private static final int SLOT_BYTES = 32;

    /** Shorter files of a fitting size are palettes and screen maps. */
    private static final int LEAST_HEIGHT = 4;

    private static final int MEMORY_DUMP = 32 << 10;
    private static final int SHORT_HEADER = 40;
    private static final Set<Integer> USUAL_COUNTS = Set.of(96, 128, 224, Arrangement.SMALL, Arrangement.LARGE);
    private static final Pattern CELL_IN_NAME = Pattern.compile("(?<!\\d)(\\d{1,2})x(\\d{1,3})(?!\\d)");
    private static final Pattern HEIGHT_IN_SUFFIX = Pattern.compile("(?:f|8(?=\\d\\d)|)(\\d{1,2})");

    private RawGuess() {}

    static boolean fits(Source source) {
        return cell(source, offset(source)).isPresent() && !isText(source);
    }

    /** Text can have a fitting size by chance, but no font is without control codes: a blank row is a zero. */
    static boolean isText(Source source) {
        return source.head(Arrangement.LARGE).chars().allMatch(c -> c >= ' ' || c >= '\t' && c <= '\r' || c == '\033');
    }

    /** Like setfont, this takes 40 bytes more than a font to be a header. */
    static int offset(Source source) {
        return source.size() % Arrangement.SMALL == SHORT_HEADER ? SHORT_HEADER : 0;
    }

    static int count(Source source, int length, int glyphBytes) {
        boolean dump = source.size() == MEMORY_DUMP && glyphBytes == SLOT_BYTES;
        return dump ? Math.min(Arrangement.LARGE, length / glyphBytes) : length / glyphBytes;
    }

    static Optional<GlyphLayout> cell(Source source, int offset) {
        int length = source.size() - offset;
        Optional<GlyphLayout> named = named(source.name());
        if (length == MEMORY_DUMP && named.isEmpty() || hasEmptyLowerHalves(source.bytes(), offset)) {
            int height = named.map(GlyphLayout::height)
                    .filter(h -> h <= USUAL_HEIGHT)
                    .orElse(USUAL_HEIGHT);
            return Optional.of(GlyphLayout.spaced(Byte.SIZE, height, SLOT_BYTES));
        }
        if (named.filter(cell -> length % cell.size() == 0 && USUAL_COUNTS.contains(length / cell.size()))
                .isPresent()) {
            return named;
        }
        int bytes = length / Arrangement.SMALL;
        if (length % Arrangement.SMALL != 0 || bytes < LEAST_HEIGHT) {
            return Optional.empty();
        }
        if (bytes >= SLOT_BYTES && bytes <= 2 * SLOT_BYTES && bytes % 2 == 0 && hasTwoByteRows(source.bytes())) {
            return Optional.of(GlyphLayout.packed(2 * Byte.SIZE, bytes / 2));
        }
        if (bytes == 2 * SLOT_BYTES) {
            return Optional.of(GlyphLayout.packed(Byte.SIZE, SLOT_BYTES));
        }
        return bytes <= SLOT_BYTES ? Optional.of(GlyphLayout.packed(Byte.SIZE, bytes)) : Optional.empty();
    }

    /** The cell in names such as {@code iso-8x16.fnt}, {@code a.F14}, {@code a.08} and {@code vt220l.810}. */
    private static Optional<GlyphLayout> named(String name) {
        Matcher suffix = HEIGHT_IN_SUFFIX.matcher(FileNames.suffix(name));
        Matcher cell = CELL_IN_NAME.matcher(FileNames.unpackedName(name));
        Optional<GlyphLayout> found = Optional.empty();
        if (suffix.matches()) {
            found = Optional.of(GlyphLayout.packed(Byte.SIZE, Integer.parseInt(suffix.group(1))));
        } else if (cell.find()) {
            found = Optional.of(GlyphLayout.packed(Integer.parseInt(cell.group(1)), Integer.parseInt(cell.group(2))));
        }
        return found.filter(layout -> layout.size() > 0 && layout.height() <= Limits.CELL_PIXELS);
    }

    /** Whether this is 256 or 512 slots of VGA memory, each used in its upper half only. */
    private static boolean hasEmptyLowerHalves(byte[] bytes, int offset) {
        int length = bytes.length - offset;
        if (length != Arrangement.SMALL * SLOT_BYTES && length != Arrangement.LARGE * SLOT_BYTES) {
            return false;
        }
        IntPredicate inked = at -> bytes[offset + at] != 0;
        return IntStream.range(0, length).anyMatch(inked)
                && IntStream.range(0, length).filter(inked).allMatch(at -> at % SLOT_BYTES < USUAL_HEIGHT);
    }

    /** A row is much like the next, so the distance at which bytes are alike is the length of a row. */
    private static boolean hasTwoByteRows(byte[] bytes) {
        long balance = 0;
        for (int at = 2; at < bytes.length; at++) {
            balance += Integer.bitCount((bytes[at] ^ bytes[at - 1]) & 0xFF);
            balance -= Integer.bitCount((bytes[at] ^ bytes[at - 2]) & 0xFF);
        }
        return balance > 0;
    }
}
