package org.scanline.palette.ui.internal;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.scanline.palette.Palette;
import org.scanline.ui.Gesture;

/** The edits that the sliders and fields make to the chosen entry. */
final class Mixing {
    private final Session session;
    private Mixture mixture;
    private Optional<Gesture<Palette>> drag = Optional.empty();

    Mixing(Session session) {
        this.session = session;
        this.mixture = Mixture.of(Notation.EIGHT_BITS, session.model().rgb(session.entry()));
    }

    /** The sliders stay where the user put them for as long as that is the entry's colour. */
    Mixture mixture() {
        int rgb = session.model().rgb(session.entry());
        if (rgb != mixture.rgb()) {
            mixture = Mixture.of(mixture.notation(), rgb);
        }
        return mixture;
    }

    void setNotation(Notation notation) {
        mixture = Mixture.of(notation, mixture().rgb());
        session.announce();
    }

    /** Moves a slider, as part of the drag if there is one. */
    void move(int axis, int level) {
        mix(mixture().with(axis, level));
    }

    void set(int rgb) {
        mix(Mixture.of(mixture.notation(), rgb));
    }

    void beginDrag() {
        endDrag(Gesture::finish);
        drag = Optional.of(session.model().begin(session.editLabel()));
    }

    boolean isDragging() {
        return drag.isPresent();
    }

    /** Finishes or cancels the drag, if there is one. */
    void endDrag(Consumer<Gesture<Palette>> ending) {
        Optional<Gesture<Palette>> ended = drag;
        drag = Optional.empty();
        ended.ifPresent(ending);
    }

    private void mix(Mixture wanted) {
        Lens.SHARED.endGlance();
        mixture = wanted;
        UnaryOperator<Palette> change = session.setting(wanted.rgb());
        drag.ifPresentOrElse(
                gesture -> gesture.step(change), () -> session.model().adjust(session.editLabel(), change));
        session.announce();
    }
}
