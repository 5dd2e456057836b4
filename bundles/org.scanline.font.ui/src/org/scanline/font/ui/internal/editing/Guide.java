package org.scanline.font.ui.internal.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scanline.font.BitmapFont;
import org.scanline.font.edit.Box;

/**
 * A line across the pixel grid.
 *
 * @param row the number of rows above it
 */
public record Guide(String name, int row) {
    /** The lines that the font's own letters keep to. Where two fall together, the first is kept. */
    public static List<Guide> of(BitmapFont font) {
        List<Guide> guides = new ArrayList<>();

        guides.add(new Guide("base", baselineOf(font)));
        inkOf(font, 'H').ifPresent(ink -> add(guides, "cap", ink.y()));
        inkOf(font, 'x').ifPresent(ink -> add(guides, "x", ink.y()));
        inkOf(font, 'p').ifPresent(ink -> add(guides, "desc", bottomOf(ink)));
        return guides;
    }

    /** As the font states it, or else the foot of a capital. */
    public static int baselineOf(BitmapFont font) {
        return font.hasBaseline()
                ? font.baseline()
                : inkOf(font, 'H').map(Guide::bottomOf).orElse(font.baseline());
    }

    private static void add(List<Guide> guides, String name, int row) {
        if (guides.stream().noneMatch(guide -> guide.row == row)) {
            guides.add(new Guide(name, row));
        }
    }

    private static int bottomOf(Box ink) {
        return ink.y() + ink.height();
    }

    private static Optional<Box> inkOf(BitmapFont font, char letter) {
        int slot = font.slotOf(letter);
        return slot == BitmapFont.NO_SLOT
                ? Optional.empty()
                : Box.ofInk(font.glyph(slot).bitmap());
    }
}
