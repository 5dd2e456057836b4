package org.scanline.ui.internal;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.scanline.formats.FormatException;

/** Keeps reading and writing off the UI thread. */
public final class Background {
    /**
     * Work on a file.
     *
     * @param <R> its result
     */
    @FunctionalInterface
    public interface Work<R> {
        R run() throws FormatException;
    }

    private Background() {}

    /** Runs the work in a job, and then what it returns on the UI thread. */
    public static void run(String name, Supplier<Runnable> work) {
        Job job = Job.createSystem(name, (ICoreRunnable) monitor -> onUiThread(work.get()));
        job.setPriority(Job.INTERACTIVE);
        job.schedule();
    }

    /** Waits for the work while the window goes on painting. */
    public static <R> R await(Work<R> work) throws FormatException {
        List<R> result = new ArrayList<>();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                try {
                    result.add(work.run());
                } catch (FormatException e) {
                    throw new InvocationTargetException(e);
                }
            });
            return result.get(0);
        } catch (InvocationTargetException | InterruptedException e) {
            if (e.getCause() instanceof FormatException failure) {
                throw failure;
            }
            throw new IllegalStateException(e);
        }
    }

    public static void onUiThread(Runnable action) {
        if (PlatformUI.isWorkbenchRunning()) {
            Display display = PlatformUI.getWorkbench().getDisplay();
            if (!display.isDisposed()) {
                display.asyncExec(action);
            }
        }
    }
}
