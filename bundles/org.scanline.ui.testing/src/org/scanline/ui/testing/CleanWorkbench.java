package org.scanline.ui.testing;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Gives each test a full-size window in the Scanline perspective, removes its editors, dialogs and projects
 * afterwards, and fails it if a warning or an error was logged. Use with {@code @ExtendWith}.
 */
public final class CleanWorkbench implements BeforeEachCallback, AfterEachCallback {
    private static final String PERSPECTIVE = "org.scanline.ui.perspective";

    private final Queue<IStatus> problems = new ConcurrentLinkedQueue<>();
    private final ILogListener listener = (status, plugin) -> {
        if (status.matches(IStatus.WARNING | IStatus.ERROR)) {
            problems.add(status);
        }
    };

    @Override
    public void beforeEach(ExtensionContext context) {
        problems.clear();
        Platform.addLogListener(listener);
        IPerspectiveDescriptor perspective =
                PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(PERSPECTIVE);
        if (perspective != null) {
            Parts.page().setPerspective(perspective);
        }
        // The first test finds the sample's font open.
        Parts.page().closeAllEditors(false);
        Shell shell = Parts.shell();
        shell.setMaximized(true);
        shell.forceActive();
        Wait.until("the window has the focus", () -> shell.getDisplay().getActiveShell() == shell);
    }

    @Override
    public void afterEach(ExtensionContext context) throws CoreException {
        try {
            Dialogs.closeAll();
            Parts.page().closeAllEditors(false);
            for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
                project.delete(true, true, null);
            }
            Wait.forEvents();
        } finally {
            Platform.removeLogListener(listener);
        }
        if (!problems.isEmpty()) {
            fail("The error log has " + problems, problems.peek().getException());
        }
    }
}
