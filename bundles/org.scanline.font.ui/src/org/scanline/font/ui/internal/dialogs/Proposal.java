package org.scanline.font.ui.internal.dialogs;

import java.util.List;
import java.util.stream.IntStream;
import org.scanline.font.BitmapFont;
import org.scanline.font.edit.GlyphRef;
import org.scanline.formats.FormatException;

/**
 * What a dialog or a wizard would make of its fields as they are.
 *
 * @param shown the glyphs that are new or changed; none stands for the whole font
 */
public record Proposal(BitmapFont font, String summary, List<GlyphRef> shown) {
    /** Works a proposal out, away from the UI thread: it holds the values of the fields, not the fields. */
    @FunctionalInterface
    public interface Maker {
        /** @throws IllegalArgumentException with a message for the user, if the values make no sense */
        Proposal make() throws FormatException;
    }

    public Proposal(BitmapFont font, String summary) {
        this(font, summary, List.of());
    }

    /** The glyphs to show as a preview: of a whole font, those from the digits or letters on. */
    List<Integer> previewSlots(int limit) {
        IntStream slots = shown.isEmpty()
                ? IntStream.range(Math.max(0, font.slotOf('0')), font.size())
                : shown.stream().mapToInt(glyph -> glyph.slotIn(font));
        return slots.filter(slot -> slot != BitmapFont.NO_SLOT)
                .limit(limit)
                .boxed()
                .toList();
    }
}
