package org.scanline.palette.ui.internal;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Widget;
import org.scanline.palette.Depth;
import org.scanline.palette.Palette;
import org.scanline.palette.TextColour;
import org.scanline.ui.Signal;
import org.scanline.ui.live.LiveConsole;

/** What the widgets of one editor or view share: the colours, the chosen entry, and the news of changes. */
final class Session {
    private final PaletteModel model;
    private final Signal changed = new Signal();
    private Optional<Depth> depth = Optional.empty();
    private int entry = TextColour.LIGHT_GREY.vga();

    Session(Widget owner, PaletteModel model) {
        this.model = model;
        Lens.SHARED.attach(owner, changed::fire);
    }

    PaletteModel model() {
        return model;
    }

    /** The chosen entry of the palette. */
    int entry() {
        return entry;
    }

    void choose(int newEntry) {
        entry = newEntry;
        Lens.SHARED.choose(
                entry,
                entry < TextColour.COUNT
                        && Hardware.of(LiveConsole.get().console())
                                .colours()
                                .get(entry)
                                .isUsed());
    }

    /** The depth to judge colours at: the likely one until the user picks another. */
    Depth depth() {
        return depth.orElseGet(model::depth);
    }

    void setDepth(Depth chosen) {
        depth = Optional.of(chosen);
        announce();
    }

    boolean isEditable() {
        return model.obstacle(entry).isEmpty();
    }

    /** The change that gives the chosen entry a colour. */
    UnaryOperator<Palette> setting(int rgb) {
        int chosen = entry;
        return palette -> palette.withEntry(chosen, rgb);
    }

    /** The name of that change for Undo. */
    String editLabel() {
        return "Change " + Names.entry(entry);
    }

    /** An entry's colour through the {@link Lens}. */
    int seen(int anyEntry) {
        return Lens.SHARED.seen(model.rgb(anyEntry));
    }

    /** Runs the listener now, and after each change until the widget is disposed of. */
    void follow(Widget owner, Runnable listener) {
        changed.subscribe(listener).endWith(owner);
        listener.run();
    }

    void announce() {
        if (!model.hasEntry(entry)) {
            entry = TextColour.LIGHT_GREY.vga();
        }
        changed.fire();
    }
}
