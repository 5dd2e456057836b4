package org.scanline.console.internal.syscons;

import java.util.Optional;
import java.util.Random;
import org.eclipse.jdt.annotation.Nullable;
import org.scanline.console.internal.Timer;
import org.scanline.console.internal.syscons.saver.Saver;
import org.scanline.console.internal.syscons.saver.Savers;
import org.scanline.console.internal.syscons.saver.Stage;
import org.scanline.console.syscons.TerminalRequests;
import org.scanline.terminal.Terminal;

/** Knows when the console has been left alone, and runs the screen saver then. */
final class Idle {
    static final int LONGEST_SECONDS = 7 * 24 * 60 * 60;

    private static final int TICK_MILLIS = 40;

    private final Syscons sc;
    private final Timer timer;
    private final Random random = new Random();
    private Optional<Savers.Module> module = Optional.empty();
    private @Nullable Saver showing;
    private int mode = TerminalRequests.CONS_NO_SAVER;
    private int blankSeconds;
    private long lastActivity;
    private boolean forced;

    Idle(Syscons sc) {
        this.sc = sc;
        this.timer = sc.machine.timer(this::tick);
        this.lastActivity = sc.machine.now();
    }

    boolean isSaverShowing() {
        return showing != null;
    }

    boolean isIdle() {
        boolean timeIsUp = blankSeconds > 0 && sc.machine.now() - lastActivity >= patience();
        return (forced || timeIsUp) && !sc.front().isGraphics();
    }

    boolean hasSaver() {
        return module.isPresent();
    }

    void setSaver(Optional<Savers.Module> newModule) {
        module = newModule;
        setMode(hasSaver() ? TerminalRequests.CONS_LKM_SAVER : TerminalRequests.CONS_NO_SAVER);
    }

    void setMode(int newMode) {
        mode = newMode;
        activity();
    }

    void setBlankTime(int seconds) {
        blankSeconds = seconds;
        activity();
    }

    /** Stops the saver, and starts the blank time afresh. */
    void activity() {
        forced = false;
        lastActivity = sc.machine.now();
        if (isSaverShowing()) {
            showing = null;
            sc.display.takeBackAdapter();
        }
        if (blankSeconds > 0 && savesScreen()) {
            timer.start(patience());
        } else {
            timer.stop();
        }
    }

    void startNow() {
        forced = true;
        tick();
    }

    /** The driver counts whole seconds, and waits for more than the blank time. */
    private long patience() {
        return (blankSeconds + 1) * 1000L;
    }

    private boolean savesScreen() {
        return hasSaver() && mode == TerminalRequests.CONS_LKM_SAVER;
    }

    private void tick() {
        if (!savesScreen() || !isIdle()) {
            return;
        }
        Saver saver = showing;
        if (saver == null) {
            sc.display.refresh();
            Terminal emulator = sc.front().emulator();
            saver = module.get()
                    .start(new Stage(sc.machine.adapter(), random, emulator.cursorRow(), emulator.cursorColumn()));
            showing = saver;
        }
        if (saver.step()) {
            timer.start(TICK_MILLIS);
        }
    }
}
