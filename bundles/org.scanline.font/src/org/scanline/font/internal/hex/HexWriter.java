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
import org.scanline.formats.FormatException;
import org.scanline.formats.Report;
import org.scanline.formats.TextStyle;

/** Writes a hex font: in ascending order, unless its file had another. */
final class HexWriter {
    private final BitmapFont font;
    private final TextStyle style;
    private final String digits;
    private final StringBuilder out;
    private final List<Integer> ambiguous = new ArrayList<>();
    private final List<Integer> cut = new ArrayList<>();

    private HexWriter(BitmapFont font, Optional<HexDetails> file) {
        this.font = font;
        this.style = file.map(HexDetails::style).orElse(TextStyle.PLAIN);
        this.digits = file.map(HexDetails::digits).orElse(Hex.UPPER);
        this.out = new StringBuilder();
    }

    static byte[] write(BitmapFont font, Report report) throws FormatException {
        Arrangement.requireCharacters(font, report);
        Losses.allBut(EnumSet.of(Feature.COMMENTS, Feature.WIDE, Feature.TABLE), HexDetails.class, font, report);
        Optional<HexDetails> file = font.details(HexDetails.class);
        HexWriter writer = new HexWriter(font, file);
        String lineEnd = writer.style.lineEnd();
        file.map(HexDetails::header)
                .orElse(KeptLines.NONE)
                .updated(
                        file.map(HexDetails::stated).orElse(Map.of()),
                        HexDetails.statements(font, lineEnd),
                        HexDetails.HEIGHT)
                .appendTo(writer.out, lineEnd);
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
            KeptLines.finishLine(writer.out, lineEnd).append(trailer);
        }
        Losses.characters(writer.ambiguous, "too narrow to be told from those of fewer cells", report);
        Losses.characters(writer.cut, "whose ink outside the cell was cut by the change", report);
        return writer.style.encode(writer.out.toString());
    }

    private void line(int code, Glyph glyph, boolean ownFile) {
        Bitmap bitmap = glyph.bitmap();
        if (Absent.is(glyph)) {
            return;
        }
        // Only the number of digits says how wide a glyph is.
        if (bitmap.width() > font.width() && bitmap.stride() == Bitmap.strideOf(bitmap.width() - font.width())) {
            ambiguous.add(code);
            return;
        }
        KeptLines.finishLine(out, style.lineEnd());
        Optional<HexDetails.OddLine> odd = glyph.details(HexDetails.OddLine.class);
        if (!ownFile || odd.isEmpty() || odd.get().code() != code) {
            Hex.append(out, code, Hex.CODE_DIGITS, digits).append(':');
            Hex.appendRows(out, bitmap, digits, "");
            out.append(style.lineEnd());
            return;
        }
        HexDetails.OddLine old = odd.get();
        out.append(old.before()).append(old.label());
        if (old.bitmap().equals(bitmap)) {
            out.append(old.rows());
        } else {
            Hex.appendRows(out, bitmap, digits, "");
            if (old.overflows()) {
                cut.add(code);
            }
        }
        out.append(old.after());
    }
}
