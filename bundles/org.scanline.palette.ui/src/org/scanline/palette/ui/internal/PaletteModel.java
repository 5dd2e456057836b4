package org.scanline.palette.ui.internal;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.scanline.palette.Depth;
import org.scanline.palette.Palette;
import org.scanline.ui.Gesture;
import org.scanline.ui.Mark;

/** The colours that the widgets show and edit: those of a file, or those of the live console. */
interface PaletteModel {
    Palette palette();

    /** The colour of an entry, which may be a DAC entry beyond the end of the palette. */
    default int rgb(int entry) {
        return palette().entry(entry);
    }

    default boolean hasEntry(int entry) {
        return entry < palette().size();
    }

    /** Why an entry cannot be edited, if it cannot. */
    default Optional<String> obstacle(int entry) {
        return Optional.empty();
    }

    /** The depth of the system that the colours are most likely meant for. */
    Depth depth();

    /** What the checks have to say about an entry. */
    default Optional<Mark> mark(int entry) {
        return Optional.empty();
    }

    /** Makes one undoable edit. */
    void edit(String label, UnaryOperator<Palette> change);

    /** As {@link #edit}, but a quick run of edits with one label is one step. */
    void adjust(String label, UnaryOperator<Palette> change);

    Gesture<Palette> begin(String label);
}
