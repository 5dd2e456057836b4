package org.scanline.palette.ui.internal;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.core.commands.operations.IUndoContext;
import org.scanline.palette.Palette;
import org.scanline.ui.Gesture;
import org.scanline.ui.UndoSteps;
import org.scanline.ui.live.LiveConsole;
import org.scanline.ui.live.PaletteTrial;

/** Colours that are tried on the live console without being in any file, with an undo history of their own. */
final class TrialPalette {
    private final LiveConsole live;
    private final Runnable changed;
    private final UndoSteps<Optional<PaletteTrial>> steps = new UndoSteps<>(this::show);

    TrialPalette(LiveConsole live, Runnable changed) {
        this.live = live;
        this.changed = changed;
    }

    IUndoContext undoContext() {
        return steps.context();
    }

    /** The colours on trial, if they are for the console of the moment. */
    Optional<Palette> value() {
        return live.paletteTrial()
                .filter(trial -> trial.insteadOf().equals(live.paletteFile()))
                .map(PaletteTrial::palette);
    }

    /** Tries colours without an undo step: for those that the console shows already. */
    void adopt(Palette palette) {
        show(trialOf(palette));
    }

    void edit(String label, Palette after) {
        replace(label, trialOf(after));
    }

    void adjust(String label, Palette after) {
        steps.extend(label, live.paletteTrial(), trialOf(after));
        adopt(after);
    }

    /** Goes back to the console's own colours. */
    void end(String label) {
        replace(label, Optional.empty());
    }

    Gesture<Palette> begin(String label, Palette start) {
        return new Drag(label, start);
    }

    void dispose() {
        steps.dispose();
        live.tryPalette(Optional.empty());
    }

    private Optional<PaletteTrial> trialOf(Palette palette) {
        return Optional.of(new PaletteTrial(palette, live.paletteFile()));
    }

    private void replace(String label, Optional<PaletteTrial> after) {
        if (!after.equals(live.paletteTrial())) {
            steps.add(label, live.paletteTrial(), after);
            show(after);
        }
    }

    private void show(Optional<PaletteTrial> trial) {
        live.tryPalette(trial);
        changed.run();
    }

    private final class Drag implements Gesture<Palette> {
        private final Optional<PaletteTrial> before = live.paletteTrial();
        private final String label;
        private final Palette start;
        private Palette present;

        Drag(String label, Palette start) {
            this.label = label;
            this.start = start;
            this.present = start;
        }

        @Override
        public void step(UnaryOperator<Palette> change) {
            present = change.apply(present);
            adopt(present);
        }

        @Override
        public void finish() {
            if (present.equals(start)) {
                cancel();
            } else {
                steps.add(label, before, trialOf(present));
            }
        }

        @Override
        public void cancel() {
            show(before);
        }
    }
}
