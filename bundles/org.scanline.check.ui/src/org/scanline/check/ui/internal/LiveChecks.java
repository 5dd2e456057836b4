package org.scanline.check.ui.internal;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.scanline.deploy.TargetSystem;
import org.scanline.ui.Document;
import org.scanline.ui.Documents;
import org.scanline.ui.Signal;
import org.scanline.ui.Subscription;
import org.scanline.ui.live.Homes;

/** Runs the checks in the background after each change, and hands out their findings. */
public final class LiveChecks {
    /** Long enough that typing and drawing are not checked at every step. */
    private static final int PAUSE_MILLIS = 250;

    private static final LiveChecks INSTANCE = new LiveChecks();

    private final Reviewer reviewer = new Reviewer();
    private final Markers markers = new Markers();
    private final AtomicBoolean outdated = new AtomicBoolean();
    private final Job job = Job.createSystem("Checking consoles", (ICoreRunnable) monitor -> check());
    private final Runnable scheduler = job::schedule;
    private final Signal changed = new Signal();
    private Outcome outcome = Outcome.NONE;

    private LiveChecks() {}

    public static LiveChecks get() {
        return INSTANCE;
    }

    static void onUiThread(Runnable action) {
        if (PlatformUI.isWorkbenchRunning()
                && !PlatformUI.getWorkbench().getDisplay().isDisposed()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(action);
        }
    }

    void start() {
        Display display = PlatformUI.getWorkbench().getDisplay();
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        IResourceChangeListener resources = event -> {
            if (Homes.touchesContent(event.getDelta())) {
                checkAll();
            }
        };
        workspace.addResourceChangeListener(resources, IResourceChangeEvent.POST_CHANGE);
        Subscription edits = Documents.onChange(() -> display.timerExec(PAUSE_MILLIS, scheduler));
        display.disposeExec(() -> {
            edits.close();
            workspace.removeResourceChangeListener(resources);
            job.cancel();
        });
        job.setPriority(Job.DECORATE);
        job.schedule();
    }

    /** Checks everything anew. May be called on any thread. */
    void checkAll() {
        outdated.set(true);
        job.schedule();
    }

    /** The latest findings. Call it on the UI thread. */
    Outcome outcome() {
        return outcome;
    }

    /** Call it on the UI thread. */
    public Optional<TargetSystem> targetOf(Document<?> document) {
        return outcome.reviewOf(document).map(Review::target);
    }

    /** Hears of each new outcome on the UI thread, once the documents have their marks. */
    Subscription onChange(Runnable listener) {
        return changed.subscribe(listener);
    }

    Markers markers() {
        return markers;
    }

    private void check() throws CoreException {
        if (outdated.getAndSet(false)) {
            reviewer.forget();
        }
        Outcome latest = reviewer.review(Documents.all());
        markers.show(latest.findings());
        onUiThread(() -> publish(latest));
    }

    private void publish(Outcome latest) {
        outcome = latest;
        for (Document<?> document : Documents.all()) {
            if (latest.reviewOf(document).isPresent()) {
                document.setMarks(latest.marksOf(document));
            }
        }
        changed.fire();
    }
}
