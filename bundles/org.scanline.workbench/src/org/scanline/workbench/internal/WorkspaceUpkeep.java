package org.scanline.workbench.internal;

import java.util.Arrays;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;

/** Keeps the workspace in step with the disk, without polling. */
final class WorkspaceUpkeep {
    private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
    private final Job snapshot =
            Job.createSystem("Noting the projects", (ICoreRunnable) monitor -> workspace.save(false, monitor));
    private final Job refresh = Job.createSystem("Looking for changed files", (ICoreRunnable)
            monitor -> workspace.getRoot().refreshLocal(IResource.DEPTH_INFINITE, monitor));
    private final IResourceChangeListener projects = event -> {
        // The platform would wait for minutes, and after a crash in that time a new project comes back closed.
        if (Arrays.stream(event.getDelta().getAffectedChildren())
                .anyMatch(project -> (project.getFlags() & IResourceDelta.OPEN) != 0)) {
            snapshot.schedule();
        }
    };

    /** Other programs' files show when the user comes back to the window. */
    void start(Shell window) {
        workspace.addResourceChangeListener(projects, IResourceChangeEvent.POST_CHANGE);
        window.addListener(SWT.Activate, event -> refresh.schedule());
        refresh.schedule();
    }

    void end() {
        workspace.removeResourceChangeListener(projects);
        snapshot.cancel();
        refresh.cancel();
        try {
            workspace.save(true, null);
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
    }
}
