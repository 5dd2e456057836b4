package org.scanline.font.internal.hex;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.internal.Hex;
import org.scanline.font.internal.KeptLines;
import org.scanline.font.internal.Origin;
import org.scanline.font.internal.Overflow;
import org.scanline.formats.Prose;
import org.scanline.formats.TextStyle;

/**
 * What a hex file had besides its glyphs.
 *
 * @param stated the writer's header lines for the font as it was read
 * @param digits {@link Hex#UPPER} or {@link Hex#LOWER}
 * @param sorted whether the codes ascended
 * @param trailer the lines after the last glyph
 */
record HexDetails(
        KeptLines header,
        Map<String, String> stated,
        TextStyle style,
        String digits,
        boolean sorted,
        String trailer,
        int glyphComments)
        implements Origin {
    static final int USUAL_WIDTH = 8;
    static final int USUAL_HEIGHT = 16;
    static final String WIDTH = "width";
    static final String HEIGHT = "height";
    static final String COMMENT = "comment";

    /**
     * A line that is not as the writer makes it.
     *
     * @param before the text since the line before, such as comments
     * @param label the code, the colon and any blanks
     * @param after the text from the digits through the line's end
     */
    record OddLine(int code, Bitmap bitmap, String before, String label, String rows, String after, boolean overflows)
            implements Overflow {}

    static Map<String, String> statements(BitmapFont font, String lineEnd) {
        Map<String, String> lines = new LinkedHashMap<>();
        if (!font.comments().isEmpty()) {
            // A comment that looks like a size would be read as one.
            List<String> comments = font.comments().stream()
                    .flatMap(String::lines)
                    .map(text -> HexReader.SIZE.matcher(text.strip()).matches() ? "(" + text + ")" : text)
                    .toList();
            lines.put(COMMENT, KeptLines.prefixed("# ", comments, lineEnd));
        }
        if (font.width() != USUAL_WIDTH || font.height() != USUAL_HEIGHT) {
            lines.put(HEIGHT, "# Height: " + font.height() + lineEnd);
            lines.put(WIDTH, "# Width: " + font.width() + lineEnd);
        }
        return lines;
    }

    @Override
    public boolean hasSlots() {
        return false;
    }

    @Override
    public List<String> extras() {
        return glyphComments == 0 ? List.of() : List.of(Prose.count(glyphComments, "comment") + " among the glyphs");
    }
}
