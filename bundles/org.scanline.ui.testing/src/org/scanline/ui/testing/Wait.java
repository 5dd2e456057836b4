package org.scanline.ui.testing;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.widgets.Display;

/** Lets the UI thread do its work while a test waits for a result. */
public final class Wait {
    /** Only a failing test waits this long, so it can be generous to a busy machine. */
    static final Duration PATIENCE = Duration.ofSeconds(60);

    static final int POLL_MILLISECONDS = 20;

    /** A view that repaints without pause must not keep a test from going on. */
    private static final int MOST_EVENTS_AT_ONCE = 2000;

    private Wait() {}

    /** Handles the events that are pending now. */
    public static void forEvents() {
        Display display = Display.getCurrent();
        int handled = 0;
        while (handled < MOST_EVENTS_AT_ONCE && display.readAndDispatch()) {
            handled++;
        }
    }

    /** Handles events until the condition holds; {@code what} names it in the failure. */
    public static void until(String what, BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        forEvents();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0) {
                fail("Gave up waiting until " + what);
            }
            display.timerExec(POLL_MILLISECONDS, () -> {});
            display.sleep();
            forEvents();
        }
    }
}
