package org.scanline.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;

/** Opens files from anywhere on disk, inside the workspace or not. */
public final class Editors {
    private Editors() {}

    /** The window in use; there is no active one while another program has the focus. */
    public static IWorkbenchWindow window() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
        return active != null ? active : workbench.getWorkbenchWindows()[0];
    }

    /** Opens a file in an editor of the workbench, never in another program, or tells the user why it cannot. */
    public static Optional<IEditorPart> open(Path file) {
        if (!Files.isRegularFile(file)) {
            return complain(file, Files.exists(file) ? "It is not a regular file." : "It does not exist.");
        }
        try {
            refresh(file);
            return Optional.ofNullable(IDE.openInternalEditorOnFileStore(window().getActivePage(), storeOf(file)));
        } catch (PartInitException e) {
            return complain(file, String.valueOf(e.getMessage()));
        }
    }

    /** Opens a file and goes to a part of it. */
    public static void reveal(Path file, Spot spot) {
        open(file).ifPresent(part -> {
            if (part instanceof DocumentEditor<?> editor) {
                editor.goTo(spot);
            }
        });
    }

    /** The file behind an editor's input, if it is a local one. */
    public static Optional<Path> pathOf(IEditorInput input) {
        return input instanceof IURIEditorInput located
                        && located.getURI() != null
                        && "file".equals(located.getURI().getScheme())
                ? Optional.of(Path.of(located.getURI()).normalize())
                : Optional.empty();
    }

    /** The resource of a file that lies in an open project. */
    public static Optional<IFile> resourceOf(Path file) {
        return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri()))
                .filter(resource -> resource.getProject().isOpen())
                .findFirst();
    }

    /** Tells the workspace of a file that was written behind its back. */
    public static void refresh(Path file) {
        try {
            Optional<IFile> resource = resourceOf(file);
            if (resource.isPresent() && !resource.get().isSynchronized(IResource.DEPTH_ZERO)) {
                resource.get().refreshLocal(IResource.DEPTH_ZERO, null);
            }
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
    }

    static IEditorInput inputOf(Path file) {
        Optional<IFile> resource = resourceOf(file);
        return resource.isPresent() ? new FileEditorInput(resource.get()) : new FileStoreEditorInput(storeOf(file));
    }

    private static IFileStore storeOf(Path file) {
        return EFS.getLocalFileSystem()
                .getStore(file.toAbsolutePath().normalize().toUri());
    }

    private static Optional<IEditorPart> complain(Path file, String cause) {
        MessageDialog.openError(window().getShell(), "Open File", "Cannot open " + file + ".\n\n" + cause);
        return Optional.empty();
    }
}
