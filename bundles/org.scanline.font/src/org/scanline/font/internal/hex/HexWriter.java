package org.scanline.font.internal.hex;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.font.internal.Absent;
import org.scanline.font.internal.Arrangement;
import org.scanline.font.internal.Feature;
import org.scanline.font.internal.Hex;
import org.scanline.font.internal.KeptLines;
import org.scanline.font.internal.Losses;
import org.scanline.font.internal.Sizes;
import org.scanline.font.internal.TextOutput;
import org.scanline.formats.FormatException;
import org.scanline.formats.Report;
import org.scanline.formats.TextStyle;

/** Writes a hex font: in ascending order, unless its file had another. */
final class HexWriter {
    private static final int BYTES_PER_LINE = 72;

    private final BitmapFont font;
    private final TextOutput out;
    private final Report report;
    private final List<Integer> ambiguous = new ArrayList<>();
    private final List<Integer> cut = new ArrayList<>();

    private HexWriter(BitmapFont font, Optional<HexDetails> file, Report report) {
        this.font = font;
        this.report = report;
        this.out = new TextOutput(
                file.map(HexDetails::style).orElse(TextStyle.PLAIN),
                file.map(HexDetails::digits).orElse(Hex.UPPER),
                font.size() * BYTES_PER_LINE);
    }

    static byte[] write(BitmapFont font, Report report) throws FormatException {
        Arrangement.requireCharacters(font, report);
        Losses.allBut(EnumSet.of(Feature.COMMENTS, Feature.WIDE, Feature.TABLE), HexDetails.class, font, report);
        Optional<HexDetails> file = font.details(HexDetails.class);
        HexWriter writer = new HexWriter(font, file, report);
        String lineEnd = file.map(HexDetails::style).orElse(TextStyle.PLAIN).lineEnd();
        file.map(HexDetails::header)
                .orElse(KeptLines.NONE)
                .updated(
                        file.map(HexDetails::stated).orElse(Map.of()),
                        HexDetails.statements(font, lineEnd),
                        HexDetails.HEIGHT)
                .appendTo(writer.out);
        if (file.isPresent() && !file.get().sorted()) {
            for (int slot = 0; slot < font.size(); slot++) {
                for (int code : font.codePointsOf(slot)) {
                    writer.line(code, font.glyph(slot), true);
                }
            }
        } else {
            Losses.secondGlyphs(font, report);
            for (int code : font.codePoints().toArray()) {
                writer.line(code, font.glyph(font.slotOf(code)), file.isPresent());
            }
        }
        String trailer = file.map(HexDetails::trailer).orElse("");
        if (!trailer.isEmpty()) {
            writer.out.finishLine().append(trailer);
        }
        Losses.characters(writer.ambiguous, "too narrow to be told from those of fewer cells", report);
        Losses.characters(writer.cut, "whose ink outside the cell was cut by the change", report);
        return writer.out.encoded();
    }

    private void line(int code, Glyph glyph, boolean ownFile) throws FormatException {
        Sizes.checkOutput(out.length(), report);
        Bitmap bitmap = glyph.bitmap();
        if (Absent.is(glyph)) {
            return;
        }
        // Only the number of digits says how wide a glyph is.
        if (bitmap.width() > font.width() && bitmap.stride() == Bitmap.strideOf(bitmap.width() - font.width())) {
            ambiguous.add(code);
            return;
        }
        out.finishLine();
        Optional<HexDetails.OddLine> odd = glyph.details(HexDetails.OddLine.class);
        if (!ownFile || odd.isEmpty() || odd.get().code() != code) {
            out.code(code).ascii(':').rows(bitmap, false).endLine();
            return;
        }
        HexDetails.OddLine old = odd.get();
        out.append(old.before()).append(old.label());
        if (old.bitmap().equals(bitmap)) {
            out.append(old.rows());
        } else {
            out.rows(bitmap, false);
            if (old.overflows()) {
                cut.add(code);
            }
        }
        out.append(old.after());
    }
}
