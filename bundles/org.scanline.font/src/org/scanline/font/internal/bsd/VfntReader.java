package org.scanline.font.internal.bsd;

import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.font.internal.GlyphLayout;
import org.scanline.font.internal.Sizes;
import org.scanline.font.internal.Surplus;
import org.scanline.formats.ByteReader;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Place;
import org.scanline.formats.Prose;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

/** Reads a vt font. Characters that have the same bitmaps in all four maps share a slot. */
final class VfntReader {
    private static final int RUN_BYTES = 8;

    private VfntReader() {}

    static BitmapFont read(Source source, Report report) throws FormatException {
        ByteReader in = new ByteReader(source, ByteOrder.BIG_ENDIAN);
        String signature =
                new String(in.bytes(VfntFormat.SIGNATURE.length(), "the signature"), StandardCharsets.ISO_8859_1);
        if (!signature.equals(VfntFormat.SIGNATURE)) {
            throw source.error(Place.offset(0), "this is not a vt font of version 2: it does not start with VFNT0002");
        }
        Place cellPlace = Place.offset(in.position());
        int width = in.u8("the width");
        int height = in.u8("the height");
        Sizes.checkCell(width, height, source, cellPlace);
        int reserved = in.u16("the header");
        Place countPlace = Place.offset(in.position());
        long count = in.u32("the number of glyphs");
        Sizes.checkCount(count, source, countPlace);
        long[] runs = new long[Halves.MAPS];
        for (int map = 0; map < runs.length; map++) {
            runs[map] = in.u32("the size of a map");
        }
        List<Glyph> pool = GlyphLayout.packed(width, height).read(in, (int) count, report);
        List<int[]> maps = new ArrayList<>();
        List<BitSet> runStarts = new ArrayList<>();
        for (long mapRuns : runs) {
            BitSet starts = new BitSet();
            maps.add(readMap(in, mapRuns, pool.size(), starts));
            runStarts.add(starts);
        }
        Map<Halves, List<Integer>> slots = group(maps, pool);
        Sizes.checkCount(slots.size(), source, countPlace);
        Sizes.checkPixels(
                slots.keySet().stream()
                                .filter(h -> h.right() > 0 || h.boldRight() > 0)
                                .count()
                        * Halves.MAPS,
                width,
                height,
                source);
        List<Glyph> glyphs = new ArrayList<>();
        BitSet used = new BitSet();
        slots.forEach((halves, characters) -> {
            glyphs.add(halves.glyph(pool).withCodePoints(characters).withDetails(halves));
            IntStream.range(0, Halves.MAPS).forEach(map -> used.set(Math.max(0, halves.inMap(map))));
        });
        return BitmapFont.of(width, height, glyphs)
                .withDefaultSlot(0)
                .withDetails(new VfntDetails(pool, used, runStarts, reserved, Surplus.atEnd(in, report)));
    }

    /** For each character one more than the number of its bitmap, so that 0 is none. */
    private static int[] readMap(ByteReader in, long runs, int bitmaps, BitSet starts) throws FormatException {
        in.require(runs * RUN_BYTES, "a map of " + Prose.count(runs, "run"));
        int[] map = new int[0];
        int end = 0;
        for (long run = 0; run < runs; run++) {
            long first = in.u32("a run");
            int bitmap = in.u16("a run");
            int length = in.u16("a run") + 1;
            if (first < end || first + length > Character.MAX_CODE_POINT + 1) {
                throw in.error("the run before this byte is out of order, or lies beyond U+10FFFF");
            }
            if (bitmap + length > bitmaps) {
                throw in.error("the run before this byte reaches past the font's " + Prose.count(bitmaps, "bitmap"));
            }
            end = (int) first + length;
            map = end > map.length ? Arrays.copyOf(map, 2 * end) : map;
            starts.set((int) first);
            for (int step = 0; step < length; step++) {
                map[(int) first + step] = bitmap + step + 1;
            }
        }
        return Arrays.copyOf(map, end);
    }

    private static Map<Halves, List<Integer>> group(List<int[]> maps, List<Glyph> pool) {
        Map<Halves, List<Integer>> slots = new LinkedHashMap<>();
        List<Integer> fallback = new ArrayList<>();
        slots.put(Halves.FALLBACK, fallback);
        int end = maps.stream().mapToInt(map -> map.length).max().orElse(0);
        boolean hasReplacement = false;
        int[] numbers = new int[Halves.MAPS];
        for (int character = 0; character < end && slots.size() <= Limits.GLYPHS; character++) {
            boolean mapped = false;
            for (int map = 0; map < numbers.length; map++) {
                numbers[map] = character < maps.get(map).length ? maps.get(map)[character] - 1 : Halves.NONE;
                mapped |= numbers[map] != Halves.NONE;
            }
            if (mapped) {
                slots.computeIfAbsent(Halves.of(numbers), key -> new ArrayList<>())
                        .add(character);
                hasReplacement |= character == VfntFormat.REPLACEMENT;
            }
        }
        if (!hasReplacement && !pool.get(0).bitmap().isBlank()) {
            fallback.add(VfntFormat.REPLACEMENT);
        }
        return slots;
    }
}
