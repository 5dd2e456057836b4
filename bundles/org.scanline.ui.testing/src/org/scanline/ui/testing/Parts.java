package org.scanline.ui.testing;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.function.ThrowingSupplier;

/** Opens editors and views and runs commands in the workbench window. */
public final class Parts {
    private Parts() {}

    public static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    public static IWorkbenchPage page() {
        return window().getActivePage();
    }

    public static Shell shell() {
        return window().getShell();
    }

    /** Opens a file on disk in the editor that the workbench chooses for it. */
    public static IEditorPart open(Path file) {
        return settled(() -> IDE.openInternalEditorOnFileStore(
                page(), EFS.getLocalFileSystem().getStore(file.toUri())));
    }

    /** Opens a file of the workspace in the editor that the workbench chooses for it. */
    public static IEditorPart open(IFile file) {
        return settled(() -> IDE.openEditor(page(), file));
    }

    /** Creates a file in a project that is deleted after the test. */
    public static IFile projectFile(String name, byte[] content) {
        return settled(() -> {
            IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Test");
            if (!project.exists()) {
                project.create(null);
                project.open(null);
            }
            IFile file = project.getFile(name);
            file.create(content, true, false, null);
            return file;
        });
    }

    public static IViewPart showView(String id) {
        return settled(() -> page().showView(id));
    }

    /** Runs a command as its menu entry would; fails if it is disabled. */
    public static void run(String commandId) {
        run(commandId, Map.of());
    }

    /** Runs a command that has parameters. */
    public static void run(String commandId, Map<String, String> parameters) {
        Wait.forEvents();
        var command = window().getService(ICommandService.class).getCommand(commandId);
        var call = ParameterizedCommand.generateCommand(command, parameters);
        settled(() -> window().getService(IHandlerService.class).executeCommand(call, null));
    }

    private static <T> T settled(ThrowingSupplier<T> action) {
        T result = assertDoesNotThrow(action);
        Wait.forEvents();
        return result;
    }
}
