package org.scanline.font.ui.internal.editing;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Keeps slow computations off the UI thread. Of those that one instance starts, only the latest is heard of. */
public final class Work {
    private final String name;
    private final Widget owner;
    private volatile int latest;

    public Work(String name, Widget owner) {
        this.name = name;
        this.owner = owner;
    }

    /** Computes in a job while the window stays painted but takes no input. */
    public static <T> T await(String name, Supplier<T> computation) {
        List<T> result = new ArrayList<>();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                monitor.beginTask(name, IProgressMonitor.UNKNOWN);
                result.add(computation.get());
            });
        } catch (InvocationTargetException e) {
            throw new IllegalStateException(name + " failed", e.getCause());
        } catch (InterruptedException e) {
            throw new OperationCanceledException(name);
        }
        return result.get(0);
    }

    /** Computes in a job, and hands the result over on the UI thread unless it is out of date by then. */
    public <T> void start(Supplier<T> computation, Consumer<T> show) {
        int ticket = abandon();
        Display display = owner.getDisplay();
        Job.createSystem(name, monitor -> {
                    if (ticket == latest) {
                        T result = computation.get();
                        if (!display.isDisposed()) {
                            display.asyncExec(() -> {
                                if (ticket == latest && !owner.isDisposed()) {
                                    show.accept(result);
                                }
                            });
                        }
                    }
                })
                .schedule();
    }

    /** Makes whatever is under way out of date. */
    public int abandon() {
        return ++latest;
    }
}
