package org.scanline.font.internal.dec;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.internal.Feature;
import org.scanline.font.internal.Losses;
import org.scanline.formats.FormatException;
import org.scanline.formats.Prose;
import org.scanline.formats.Report;
import org.scanline.formats.TextStyle;

/** Writes soft fonts in the 7-bit form, and without line breaks inside a string, which pcvt takes for columns. */
public final class SoftFontWriter {
    /** The name under which new fonts are loaded. */
    public static final String NAME = " @";

    private static final int LEAST_PIXEL_WIDTH = LoadString.LAST_VT220_SIZE + 1;
    private static final int LAST = LoadString.POSITIONS - 1;

    private SoftFontWriter() {}

    /** One string that loads the font's 94 positions, or all 96 if the two outer ones have ink. */
    public static String loadString(BitmapFont font) {
        List<Bitmap> positions = positions(font);
        boolean has96 = !positions.get(0).isBlank() || !positions.get(LAST).isBlank();
        return loadString(font, has96 ? positions : positions.subList(1, LAST));
    }

    /** One string for the 94 positions that every DEC terminal has. */
    public static String loadString94(BitmapFont font) {
        return loadString(font, positions(font).subList(1, LAST));
    }

    static byte[] write(BitmapFont font, boolean fontedit, Report report) throws FormatException {
        reportLosses(font, report);
        Optional<SoftFontDetails> file = font.details(SoftFontDetails.class)
                .filter(old ->
                        old.fontedit() == fontedit && old.width() == font.width() && old.height() == font.height());
        Optional<String> updated = file.flatMap(old -> updated(old, positions(font)));
        if (updated.isPresent()) {
            return file.get().style().encode(updated.get());
        }
        font.details(SoftFontDetails.class).ifPresent(old -> old.extras().forEach(report::lose));
        if (!fontedit && font.width() < LEAST_PIXEL_WIDTH) {
            report.lose("the cell's width of " + font.width() + ", since a soft font has at least 5");
        }
        return TextStyle.PLAIN.encode(fontedit ? fonteditFile(font, report) : loadString(font));
    }

    private static String loadString(BitmapFont font, List<Bitmap> glyphs) {
        boolean has96 = glyphs.size() == LoadString.POSITIONS;
        String parameters = "1;%d;1;%d;0;2;%d;%d"
                .formatted(has96 ? 0 : 1, Math.max(LEAST_PIXEL_WIDTH, font.width()), font.height(), has96 ? 1 : 0);
        return glyphs.stream()
                .map(Sixels::encode)
                .collect(Collectors.joining(
                        ";", LoadString.INTRODUCER + parameters + "{" + NAME, LoadString.TERMINATOR));
    }

    private static String fonteditFile(BitmapFont font, Report report) throws FormatException {
        String size = font.width() + "x" + font.height();
        if (font.width() > LoadString.VT220_WIDTH || font.height() > LoadString.VT220_HEIGHT) {
            throw report.refusal(
                    "a fontedit file holds cells of 8x10, not " + size + "; write a DEC soft font instead");
        }
        if (!size.equals("8x10")) {
            report.lose("the cell's size of " + size + ", which is padded to 8x10");
        }
        StringBuilder out = new StringBuilder();
        List<Bitmap> positions = positions(font);
        for (int position = 0; position < positions.size(); position++) {
            Bitmap padded = positions.get(position).region(0, 0, LoadString.VT220_WIDTH, LoadString.VT220_HEIGHT);
            out.append(LoadString.INTRODUCER + "1;" + position + ";1;0;0;0{" + NAME);
            out.append(Sixels.encode(padded)).append(LoadString.TERMINATOR).append('\n');
        }
        return out.toString();
    }

    /** The file with its glyphs replaced and new ones added; nothing if its set has no position for one. */
    private static Optional<String> updated(SoftFontDetails file, List<Bitmap> positions) {
        StringBuilder out = new StringBuilder();
        BitSet written = new BitSet();
        for (SoftFontDetails.Piece piece : file.pieces()) {
            Bitmap bitmap = positions.get(piece.position());
            out.append(piece.before())
                    .append(piece.oddData()
                            .filter(data -> Sixels.decode(data, file.width(), file.height())
                                    .equals(bitmap))
                            .orElseGet(() -> Sixels.encode(bitmap)));
            written.set(piece.position());
        }
        out.append(file.between());
        for (int position = 0; position < positions.size(); position++) {
            if (!written.get(position) && !positions.get(position).isBlank()) {
                if (!file.fontedit() && !file.last().has96() && (position == 0 || position == LAST)) {
                    return Optional.empty();
                }
                out.append(file.fontedit() ? file.style().lineEnd() : "");
                out.append(file.last().headerFor(position));
                out.append(Sixels.encode(positions.get(position))).append(LoadString.TERMINATOR);
            }
        }
        return Optional.of(out.append(file.trailer()).toString());
    }

    private static List<Bitmap> positions(BitmapFont font) {
        Bitmap blank = Bitmap.blank(font.width(), font.height());
        return Arrays.stream(slots(font))
                .mapToObj(slot -> slot == BitmapFont.NO_SLOT || font.cellsOf(slot) > 1
                        ? blank
                        : font.glyph(slot).bitmap())
                .toList();
    }

    /** A font of 96 slots is a soft font already; any other gives its ASCII. */
    private static int[] slots(BitmapFont font) {
        boolean own = font.size() == LoadString.POSITIONS || !font.hasTable() && font.size() < LoadString.POSITIONS;
        return IntStream.range(0, LoadString.POSITIONS)
                .map(position -> own ? position : font.hasTable() ? font.slotOf(' ' + position) : ' ' + position)
                .map(slot -> slot < font.size() ? slot : BitmapFont.NO_SLOT)
                .toArray();
    }

    private static void reportLosses(BitmapFont font, Report report) {
        int[] slots = slots(font);
        Set<Feature> kept = EnumSet.of(Feature.SLOTS, Feature.UNMAPPED_GLYPHS);
        if (IntStream.range(0, slots.length)
                .allMatch(position -> slots[position] == BitmapFont.NO_SLOT
                        || List.of(' ' + position)
                                .containsAll(font.glyph(slots[position]).codePoints()))) {
            kept.add(Feature.TABLE);
        }
        Losses.allBut(kept, SoftFontDetails.class, font, report);
        Set<Integer> used = Arrays.stream(slots).boxed().collect(Collectors.toSet());
        long others = IntStream.range(0, font.size())
                .filter(slot ->
                        !used.contains(slot) && !font.glyph(slot).bitmap().isBlank())
                .count();
        if (others > 0) {
            report.lose(Prose.count(others, "glyph") + " outside the positions 0x20 to 0x7F");
        }
    }
}
