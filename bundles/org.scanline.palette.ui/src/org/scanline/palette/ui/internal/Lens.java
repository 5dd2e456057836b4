package org.scanline.palette.ui.internal;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.scanline.hardware.ColourFilter;
import org.scanline.palette.ColourBlindness;
import org.scanline.palette.Contrast;
import org.scanline.palette.Palette;
import org.scanline.palette.Rgb;
import org.scanline.ui.Signal;
import org.scanline.ui.live.LiveConsole;

/** How the preview and the swatches are looked at: through an eye with a colour blindness, or for one colour's use. */
final class Lens {
    static final Lens SHARED = new Lens();

    private static final int GLANCE_MILLIS = 900;

    /** How far the other colours fade while one is singled out. */
    private static final double FADE = 0.85;

    private final Signal changed = new Signal();
    private final Runnable endOfGlance = this::endGlance;
    private Optional<ColourBlindness> vision = Optional.empty();
    private int chosen;
    private boolean highlights;
    private boolean glances;
    private int users;

    private Lens() {}

    /** Tells a part of changes. The preview goes back to normal with the last part that could switch it back. */
    void attach(Widget owner, Runnable listener) {
        users++;
        changed.subscribe(listener).endWith(owner);
        owner.addListener(SWT.Dispose, event -> {
            if (--users == 0) {
                highlights = false;
                vision = Optional.empty();
                endGlance();
            }
        });
    }

    Optional<ColourBlindness> vision() {
        return vision;
    }

    void setVision(Optional<ColourBlindness> newVision) {
        vision = newVision;
        apply();
    }

    int seen(int rgb) {
        return seen(vision, rgb);
    }

    boolean highlights() {
        return highlights;
    }

    /** Singles out the chosen colour until further notice. */
    void setHighlights(boolean on, int entry) {
        highlights = on;
        chosen = entry;
        apply();
    }

    /** Notes the user's choice of an entry, and singles it out for a moment if there is something to see. */
    void choose(int entry, boolean inUse) {
        chosen = entry;
        glances = inUse;
        Display.getCurrent().timerExec(GLANCE_MILLIS, endOfGlance);
        apply();
    }

    void endGlance() {
        Display.getCurrent().timerExec(-1, endOfGlance);
        glances = false;
        apply();
    }

    private void apply() {
        Optional<ColourBlindness> eye = vision;
        ColourFilter filter = eye.isEmpty() ? ColourFilter.NONE : (colour, rgb) -> seen(eye, rgb);
        LiveConsole live = LiveConsole.get();
        live.setColourFilter(
                highlights || glances ? singlingOut(chosen, live.console().palette(), filter) : filter);
        changed.fire();
    }

    /** The rest fades to a grey that the chosen colour stands out from. */
    private static ColourFilter singlingOut(int entry, Palette palette, ColourFilter eye) {
        boolean dark = entry < palette.size() && Contrast.ratio(palette.entry(entry), 0) < 2;
        int grey = dark ? 0x78 : 0x18;
        return (colour, rgb) -> eye.apply(
                colour,
                colour == entry
                        ? rgb
                        : Rgb.ofChannels(channel -> (int) (FADE * grey + (1 - FADE) * Rgb.channel(rgb, channel))));
    }

    private static int seen(Optional<ColourBlindness> eye, int rgb) {
        return eye.map(blindness -> blindness.seen(rgb)).orElse(rgb);
    }
}
