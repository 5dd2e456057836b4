package org.scanline.console.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import org.scanline.console.ConsoleListener;
import org.scanline.console.ConsoleProcess;
import org.scanline.console.Size;
import org.scanline.hardware.Adapter;
import org.scanline.hardware.AdapterType;
import org.scanline.hardware.Tone;
import org.scanline.hardware.keyboard.Keyboard;

/** What a driver runs on: the hardware, a clock, and the ttys. */
public final class Machine {
    private final Adapter adapter;
    private final Keyboard keyboard = new Keyboard();
    private final ConsoleListener listener;
    private final LongSupplier clock;
    private final List<Timer> timers = new ArrayList<>();

    /** Held back until the driver is at rest, so that whoever hears them can call the console. */
    private final Deque<Runnable> events = new ArrayDeque<>();

    private boolean showsCursor = true;

    public Machine(AdapterType type, ConsoleListener listener, LongSupplier clock) {
        this.adapter = new Adapter(type);
        this.listener = listener;
        this.clock = clock;
    }

    public Adapter adapter() {
        return adapter;
    }

    public Keyboard keyboard() {
        return keyboard;
    }

    /** False for a picture without the cursor. Only a driver that draws its cursor into the cells has to ask. */
    public boolean showsCursor() {
        return showsCursor;
    }

    public void setShowsCursor(boolean shown) {
        showsCursor = shown;
    }

    /** In milliseconds. */
    public long now() {
        return clock.getAsLong();
    }

    /** A stopped timer that lasts as long as the machine. */
    public Timer timer(Runnable action) {
        Timer timer = new Timer(clock, action);
        timers.add(timer);
        return timer;
    }

    /** Hands bytes to a screen's tty. The array is taken over. */
    public void input(int screen, byte[] bytes) {
        if (bytes.length > 0) {
            events.add(() -> listener.input(screen, bytes));
        }
    }

    public void resized(int screen, Size size) {
        events.add(() -> listener.resized(screen, size));
    }

    public void bell(Tone tone) {
        if (!tone.isSilent()) {
            events.add(() -> listener.bell(tone));
        }
    }

    public void notice(String message) {
        events.add(() -> listener.notice(message));
    }

    public void signal(ConsoleProcess process, int number) {
        events.add(() -> process.signal(number));
    }

    public void deliver() {
        while (!events.isEmpty()) {
            events.removeFirst().run();
        }
    }

    public OptionalLong nextDeadline() {
        return timers.stream()
                .filter(Timer::isRunning)
                .mapToLong(Timer::deadline)
                .min();
    }

    public void runDueTimers() {
        List.copyOf(timers).forEach(Timer::runIfDue);
    }
}
