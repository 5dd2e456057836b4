package org.scanline.console.internal;

import java.util.function.LongSupplier;

/** Runs an action once, when the console's clock has passed a deadline. Made by {@link Machine#timer}. */
public final class Timer {
    static final long NEVER = Long.MAX_VALUE;

    private final LongSupplier clock;
    private final Runnable action;
    private long deadline = NEVER;

    Timer(LongSupplier clock, Runnable action) {
        this.clock = clock;
        this.action = action;
    }

    /** Sets the deadline, in place of any earlier one. */
    public void start(long delayMillis) {
        deadline = clock.getAsLong() + delayMillis;
    }

    public void stop() {
        deadline = NEVER;
    }

    public boolean isRunning() {
        return deadline != NEVER;
    }

    long deadline() {
        return deadline;
    }

    void runIfDue() {
        if (deadline <= clock.getAsLong()) {
            stop();
            action.run();
        }
    }
}
