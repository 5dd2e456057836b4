package org.scanline.font.internal.bsd;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.font.internal.Absent;
import org.scanline.font.internal.Arrangement;
import org.scanline.font.internal.Feature;
import org.scanline.font.internal.GlyphLayout;
import org.scanline.font.internal.Losses;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;
import org.scanline.formats.Prose;
import org.scanline.formats.Report;

/** Writes a vt font. */
final class VfntWriter {
    private static final int MOST_PIXELS = 128;
    private static final int MOST_BITMAPS = 1 << 16;
    private static final int MOST_RUNS = 1 << 16;
    private static final int MOST_BITMAP_BYTES = 2 << 20;
    private static final int HEADER_BYTES = 32;
    private static final int RUN_BYTES = 8;

    private final BitmapFont font;
    private final Optional<VfntDetails> file;
    private final VfntPool pool;
    private final Map<Integer, Halves> bySlot = new HashMap<>();
    private final int[] characters;

    private VfntWriter(BitmapFont font, Optional<VfntDetails> file) {
        this.font = font;
        this.file = file;
        this.pool = new VfntPool(font, file.map(VfntDetails::pool).orElse(List.of()));
        this.characters = font.codePoints()
                .filter(character ->
                        font.cellsOf(font.slotOf(character)) <= 2 && !Absent.is(font.glyph(font.slotOf(character))))
                .toArray();
        int[] slots = Arrays.stream(characters).map(font::slotOf).distinct().toArray();
        for (int slot : slots) {
            pool.keep(font.glyph(slot)).ifPresent(halves -> bySlot.put(slot, halves));
        }
        for (int slot : slots) {
            bySlot.computeIfAbsent(slot, key -> pool.add(font.glyph(slot)));
        }
    }

    static byte[] write(BitmapFont font, Report report) throws FormatException {
        Optional<VfntDetails> file = font.details(VfntDetails.class).filter(old -> {
            Bitmap cell = old.pool().get(0).bitmap();
            return cell.width() == font.width() && cell.height() == font.height();
        });
        if (file.isEmpty()) {
            Arrangement.requireCharacters(font, report);
            if (font.width() > MOST_PIXELS || font.height() > MOST_PIXELS) {
                throw report.refusal("vt takes cells of up to 128x128, not " + font.width() + "x" + font.height());
            }
        }
        reportLosses(font, report);
        VfntWriter writer = new VfntWriter(font, file);
        // Bitmaps that fell out of use would still take room in the kernel.
        if (file.filter(old -> old.used().stream()
                        .anyMatch(number -> !writer.pool.taken().get(number)))
                .isPresent()) {
            return new VfntWriter(font, Optional.empty()).write(report);
        }
        return writer.write(report);
    }

    private static void reportLosses(BitmapFont font, Report report) {
        Set<Feature> kept =
                EnumSet.of(Feature.DEFAULT_GLYPH, Feature.BOLD, Feature.WIDE, Feature.TABLE, Feature.UNMAPPED_GLYPHS);
        Losses.allBut(kept, VfntDetails.class, font, report);
        Losses.secondGlyphs(font, report);
        Losses.characters(
                font.codePoints()
                        .filter(c -> font.cellsOf(font.slotOf(c)) > 2)
                        .boxed()
                        .toList(),
                "wider than two cells",
                report);
        long unmapped = IntStream.range(0, font.size())
                .filter(slot ->
                        slot != font.defaultSlot() && font.codePointsOf(slot).isEmpty())
                .filter(slot -> !font.glyph(slot).bitmap().isBlank())
                .count();
        if (unmapped > 0) {
            report.lose(Prose.count(unmapped, "glyph") + " without a character");
        }
    }

    private byte[] write(Report report) throws FormatException {
        List<Glyph> bitmaps = pool.bitmaps();
        if (bitmaps.size()
                > Math.max(MOST_BITMAPS, file.map(old -> old.pool().size()).orElse(0))) {
            throw report.refusal("the font has " + bitmaps.size() + " different cells, and a vt font can number only "
                    + MOST_BITMAPS + "; take a subset of its characters");
        }
        GlyphLayout layout = GlyphLayout.packed(font.width(), font.height());
        List<byte[]> maps = IntStream.range(0, Halves.MAPS).mapToObj(this::runs).toList();
        if ((long) bitmaps.size() * layout.size() > MOST_BITMAP_BYTES
                || maps.stream().anyMatch(runs -> runs.length > MOST_RUNS * RUN_BYTES)) {
            report.warn(Place.NOWHERE, "vt loads at most 2 MiB of bitmaps and 65536 runs, and this font has more");
        }
        ByteBuffer header =
                ByteBuffer.allocate(HEADER_BYTES).put(VfntFormat.SIGNATURE.getBytes(StandardCharsets.US_ASCII));
        header.put((byte) font.width()).put((byte) font.height());
        header.putShort(file.map(VfntDetails::reserved).orElse(0).shortValue()).putInt(bitmaps.size());
        maps.forEach(runs -> header.putInt(runs.length / RUN_BYTES));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(header.array());
        layout.write(bitmaps, bitmaps.size(), out);
        maps.forEach(out::writeBytes);
        file.ifPresent(old -> old.after().writeTo(out));
        return out.toByteArray();
    }

    private byte[] runs(int map) {
        BitSet starts = file.map(old -> old.runStarts().get(map)).orElseGet(BitSet::new);
        ByteBuffer runs = ByteBuffer.allocate(characters.length * RUN_BYTES);
        int nextCharacter = -1;
        int nextNumber = -1;
        int length = 0;
        for (int character : characters) {
            Halves halves = bySlot.getOrDefault(font.slotOf(character), Halves.FALLBACK);
            int number = halves.inMap(map);
            boolean implied =
                    character == VfntFormat.REPLACEMENT && halves.equals(Halves.FALLBACK) && !starts.get(character);
            if (number == Halves.NONE || implied) {
                continue;
            }
            if (character == nextCharacter && number == nextNumber && !starts.get(character)) {
                runs.putShort(runs.position() - Short.BYTES, (short) length++);
            } else {
                runs.putInt(character).putShort((short) number).putShort((short) 0);
                length = 1;
            }
            nextCharacter = character + 1;
            nextNumber = number + 1;
        }
        return Arrays.copyOf(runs.array(), runs.position());
    }
}
