package org.scanline.workbench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/** Opens files from anywhere on disk. */
final class Editors {
    private Editors() {}

    /** The window in use; there is no active one while another program has the focus. */
    static IWorkbenchWindow window() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
        return active != null ? active : workbench.getWorkbenchWindows()[0];
    }

    /** Opens each file in an editor of the workbench, never in another program. */
    static void open(List<Path> files) {
        for (Path file : files) {
            if (!Files.isRegularFile(file)) {
                complain(file, Files.exists(file) ? "It is not a regular file." : "It does not exist.");
                continue;
            }
            try {
                IFileStore store =
                        EFS.getLocalFileSystem().getStore(file.toRealPath().toUri());
                IDE.openInternalEditorOnFileStore(window().getActivePage(), store);
            } catch (PartInitException | IOException e) {
                complain(file, String.valueOf(e.getMessage()));
            }
        }
    }

    private static void complain(Path file, String cause) {
        MessageDialog.openError(window().getShell(), "Open File", "Cannot open " + file + ".\n\n" + cause);
    }
}
