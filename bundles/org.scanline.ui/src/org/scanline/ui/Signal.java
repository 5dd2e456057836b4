package org.scanline.ui;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.SafeRunner;

/** Tells listeners that something changed. One that fails is logged, and the others still hear of it. */
public final class Signal {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    public Subscription subscribe(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    public void fire() {
        for (Runnable listener : listeners) {
            // An earlier listener may have disposed of this one's widget.
            if (listeners.contains(listener)) {
                SafeRunner.run(listener::run);
            }
        }
    }
}
