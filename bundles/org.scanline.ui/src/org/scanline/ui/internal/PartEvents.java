package org.scanline.ui.internal;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.scanline.ui.Subscription;

/** What the workbench and the workspace do to an editor. All listeners run on the UI thread. */
public final class PartEvents {
    private PartEvents() {}

    /** Hears when the editor is activated or its tab comes to the front. */
    public static Subscription onFront(IEditorPart editor, Runnable listener) {
        IWorkbenchPage page = editor.getSite().getPage();
        IPartListener2 parts = new IPartListener2() {
            @Override
            @NonNullByDefault({})
            public void partActivated(IWorkbenchPartReference part) {
                partBroughtToTop(part);
            }

            @Override
            @NonNullByDefault({})
            public void partBroughtToTop(IWorkbenchPartReference part) {
                if (part.getPart(false) == editor) {
                    listener.run();
                }
            }
        };
        page.addPartListener(parts);
        return () -> page.removePartListener(parts);
    }

    /** Hears when the editor's file is moved or deleted within the workspace. */
    public static Subscription onResource(IEditorPart editor, Consumer<Path> moved, Runnable deleted) {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        IResourceChangeListener resources = event -> {
            IResourceDelta delta = editor.getEditorInput() instanceof IFileEditorInput input
                    ? event.getDelta().findMember(input.getFile().getFullPath())
                    : null;
            if (delta == null || delta.getKind() != IResourceDelta.REMOVED) {
                return;
            }
            if (delta.getMovedToPath() == null) {
                Background.onUiThread(deleted);
            } else {
                IFile file = workspace.getRoot().getFile(delta.getMovedToPath());
                Path path = file.getLocation().toPath();
                Background.onUiThread(() -> moved.accept(path));
            }
        };
        workspace.addResourceChangeListener(resources, IResourceChangeEvent.POST_CHANGE);
        return () -> workspace.removeResourceChangeListener(resources);
    }
}
