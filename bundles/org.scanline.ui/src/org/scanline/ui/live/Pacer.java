package org.scanline.ui.live;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.widgets.Display;
import org.scanline.ui.internal.Background;

/** Turns any number of requests, from any thread, into at most one run on the UI thread for each frame. */
final class Pacer {
    private static final long FRAME_NANOS = TimeUnit.SECONDS.toNanos(1) / 60;

    private final Display display;
    private final Runnable work;
    private final Runnable timer = this::runNow;
    private final AtomicBoolean requested = new AtomicBoolean();
    private long lastRun = System.nanoTime() - FRAME_NANOS;

    Pacer(Display display, Runnable work) {
        this.display = display;
        this.work = work;
    }

    void request() {
        if (requested.compareAndSet(false, true)) {
            Background.onUiThread(this::runSoon);
        }
    }

    /** For a change that the user is watching for. Call it on the UI thread. */
    void runNow() {
        display.timerExec(-1, timer);
        requested.set(false);
        work.run();
        lastRun = System.nanoTime();
    }

    private void runSoon() {
        if (!requested.get()) {
            return;
        }
        long wait = TimeUnit.NANOSECONDS.toMillis(lastRun + FRAME_NANOS - System.nanoTime());
        if (wait > 0) {
            display.timerExec((int) wait, timer);
        } else {
            runNow();
        }
    }
}
