package org.scanline.ui.live;

import java.util.Optional;
import org.scanline.console.Console;
import org.scanline.console.Snapshot;
import org.scanline.hardware.Adapter;
import org.scanline.hardware.CellLook;

/**
 * A cell of the front screen, from its character to the light that it gives.
 *
 * @param slot of its glyph in the font that was loaded, which may be above 255
 */
public record ShownCell(
        int row, int column, int character, int slot, int attribute, Colour foreground, Colour background) {
    /**
     * One of a cell's two colours.
     *
     * @param number 0 to 15, as in an attribute
     * @param dacEntry or {@link Adapter#NO_DAC_ENTRY}
     */
    public record Colour(int number, int dacEntry, int rgb) {
        private static Colour of(Adapter adapter, int number) {
            return new Colour(number, adapter.dacEntry(number), adapter.textRgb(number));
        }
    }

    /** Empty if the screen has no such cell. */
    static Optional<ShownCell> of(Console console, int row, int column) {
        return console.inspect((adapter, keyboard) -> {
            if (row >= adapter.mode().rows() || column >= adapter.mode().columns()) {
                return Optional.empty();
            }
            CellLook look = adapter.look(row, column);
            Snapshot screen = console.snapshot(console.frontScreen());
            // A driver may keep rows below the screen for itself.
            boolean inText =
                    row < screen.size().rows() && column < screen.size().columns();
            return Optional.of(new ShownCell(
                    row,
                    column,
                    inText ? screen.character(row, column) : ' ',
                    inText ? screen.slot(row, column) : look.glyph(),
                    look.attribute(),
                    Colour.of(adapter, look.foreground()),
                    Colour.of(adapter, look.background())));
        });
    }
}
