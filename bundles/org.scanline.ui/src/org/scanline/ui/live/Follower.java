package org.scanline.ui.live;

import java.util.Optional;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.SafeRunner;
import org.scanline.ui.Documents;
import org.scanline.ui.internal.Background;

/** Passes the documents' changes to a {@link Switchboard} on a thread of its own, and its results to the UI thread. */
final class Follower {
    private static final int IDLE_SECONDS = 30;

    /** One thread, so that the switchboard needs no lock; not a job, whose bookkeeping would delay each pencil stroke. */
    private final ThreadPoolExecutor worker = new ThreadPoolExecutor(
            0, 1, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Follower::newThread);

    private final AtomicBoolean queued = new AtomicBoolean();
    private final Switchboard switchboard;
    private final Consumer<Showing> receiver;

    Follower(Switchboard.Power power, Consumer<Showing> receiver) {
        this.switchboard = new Switchboard(power);
        this.receiver = receiver;
    }

    Showing initial() {
        return switchboard.showing();
    }

    void start() {
        Documents.onChange(this::follow);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this::filesChanged, IResourceChangeEvent.POST_CHANGE);
        follow();
    }

    void changeOverrides(UnaryOperator<Overrides> change) {
        submit(() -> switchboard.changeOverrides(change));
    }

    void tryPalette(Optional<PaletteTrial> trial) {
        submit(() -> switchboard.tryPalette(trial));
    }

    void restart() {
        submit(switchboard::forgetConsole);
    }

    private void filesChanged(IResourceChangeEvent event) {
        if (Homes.touchesContent(event.getDelta())) {
            submit(switchboard::forgetHome);
        }
    }

    private void follow() {
        if (queued.compareAndSet(false, true)) {
            submit(() -> queued.set(false));
        }
    }

    private void submit(Runnable preparation) {
        worker.execute(() -> SafeRunner.run(() -> {
            preparation.run();
            switchboard.follow(Documents.all());
            Showing latest = switchboard.showing();
            Background.onUiThread(() -> receiver.accept(latest));
        }));
    }

    private static Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "Live console");
        thread.setDaemon(true);
        return thread;
    }
}
