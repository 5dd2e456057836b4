package org.scanline.palette.ui.internal;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.scanline.palette.Depth;
import org.scanline.palette.Palette;
import org.scanline.palette.PaletteFormats;
import org.scanline.ui.Document;
import org.scanline.ui.Gesture;
import org.scanline.ui.Mark;
import org.scanline.ui.Spot;
import org.scanline.ui.live.LiveConsole;

/** The colours of an open file. */
record FilePalette(Document<Palette> document) implements PaletteModel {
    @Override
    public Palette palette() {
        return document.value();
    }

    @Override
    public Depth depth() {
        return PaletteFormats.depthOf(document.format())
                .orElseGet(() -> Hardware.depthOf(LiveConsole.get().console()));
    }

    @Override
    public Optional<Mark> mark(int entry) {
        return document.marks().stream()
                .filter(mark -> mark.spots().contains(new Spot.Slot(entry)))
                .findFirst();
    }

    @Override
    public void edit(String label, UnaryOperator<Palette> change) {
        document.edit(label, change);
    }

    @Override
    public void adjust(String label, UnaryOperator<Palette> change) {
        document.adjust(label, change);
    }

    @Override
    public Gesture<Palette> begin(String label) {
        return document.begin(label);
    }
}
