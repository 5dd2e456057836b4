package org.scanline.font.internal.dec;

import java.util.List;
import java.util.Optional;
import org.scanline.font.internal.Origin;
import org.scanline.formats.TextStyle;

/**
 * The text of a soft font file around the glyphs.
 *
 * @param last the last string of the font
 * @param between the text from the last glyph through the end of that string
 * @param trailer the text after it
 * @param otherText whether there is more in the file than this font
 */
record SoftFontDetails(
        boolean fontedit,
        int width,
        int height,
        List<Piece> pieces,
        LoadString last,
        String between,
        String trailer,
        TextStyle style,
        boolean otherText)
        implements Origin {
    /**
     * A glyph's place in the text.
     *
     * @param before the text since the glyph before
     * @param oddData its sixels, if they are not as the writer makes them
     */
    record Piece(String before, int position, Optional<String> oddData) {}

    @Override
    public boolean hasSlots() {
        return false;
    }

    @Override
    public List<String> extras() {
        return otherText ? List.of("the other text and sequences of the file") : List.of();
    }
}
