package org.scanline.ui;

import java.util.function.Consumer;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.commands.operations.UndoContext;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;

/** A document's or a view's part of the platform's operation history. States are immutable, so one operation undoes everything. */
public final class UndoSteps<S> {
    private static final int LIMIT = 1000;
    private static final long PAUSE_NANOS = 1_000_000_000;

    private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();
    private final IUndoContext context = new UndoContext();
    private final Consumer<S> show;
    private @Nullable Replace open;
    private long openedAt;

    public UndoSteps(Consumer<S> show) {
        this.show = show;
        history.setLimit(context, LIMIT);
    }

    public IUndoContext context() {
        return context;
    }

    public void add(String label, S before, S after) {
        record(label, before, after);
    }

    private Replace record(String label, S before, S after) {
        Replace step = new Replace(label, before, after);
        step.addContext(context);
        seal();
        history.add(step);
        return step;
    }

    /** Extends the last step if it was the same kind of edit, a moment ago. */
    public void extend(String label, S before, S after) {
        Replace last = open;
        if (last != null && last.getLabel().equals(label) && System.nanoTime() - openedAt < PAUSE_NANOS) {
            last.after = after;
        } else {
            open = record(label, before, after);
        }
        openedAt = System.nanoTime();
    }

    /** Makes the next edit a step of its own. */
    void seal() {
        open = null;
    }

    public void dispose() {
        history.dispose(context, true, true, true);
    }

    /** One step. */
    final class Replace extends AbstractOperation {
        private final S before;
        private S after;

        private Replace(String label, S before, S after) {
            super(label);
            this.before = before;
            this.after = after;
        }

        @Override
        public IStatus execute(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
            return go(after);
        }

        @Override
        public IStatus redo(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
            return go(after);
        }

        @Override
        public IStatus undo(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
            return go(before);
        }

        private IStatus go(S state) {
            seal();
            show.accept(state);
            return Status.OK_STATUS;
        }
    }
}
