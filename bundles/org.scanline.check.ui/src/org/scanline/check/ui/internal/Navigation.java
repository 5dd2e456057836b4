package org.scanline.check.ui.internal;

import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IOpenListener;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.OpenEvent;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IGotoMarker;
import org.scanline.ui.DocumentEditor;

/** Leads from a row of the Problems view to the glyph, key or line concerned. */
@NonNullByDefault({})
final class Navigation implements IPartListener2, IWindowListener, IOpenListener, IAdapterFactory {
    private Navigation() {}

    static void install() {
        Navigation navigation = new Navigation();
        Platform.getAdapterManager().registerAdapters(navigation, DocumentEditor.class);
        PlatformUI.getWorkbench().addWindowListener(navigation);
        List.of(PlatformUI.getWorkbench().getWorkbenchWindows()).forEach(navigation::windowOpened);
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IGotoMarker.class};
    }

    @Override
    public <T> T getAdapter(Object editor, Class<T> type) {
        IGotoMarker jump = marker -> LiveChecks.get()
                .markers()
                .problemOf(marker)
                .flatMap(problem -> problem.spots().stream().findFirst())
                .ifPresent(((DocumentEditor<?>) editor)::goTo);
        return type.cast(jump);
    }

    /** The view itself opens only files of the workspace. */
    @Override
    public void open(OpenEvent event) {
        if (event.getSelection() instanceof IStructuredSelection rows) {
            rows.stream()
                    .map(row -> Adapters.adapt(row, IMarker.class))
                    .filter(marker -> marker != null && marker.getResource().getType() == IResource.ROOT)
                    .flatMap(marker -> LiveChecks.get().markers().problemOf(marker).stream())
                    .forEach(problem -> problem.revealer().run());
        }
    }

    @Override
    public void partOpened(IWorkbenchPartReference reference) {
        IWorkbenchPart view = reference.getPart(false);
        if (view != null
                && reference.getId().equals(IPageLayout.ID_PROBLEM_VIEW)
                && view.getSite().getSelectionProvider() instanceof StructuredViewer rows) {
            rows.addOpenListener(this);
        }
    }

    @Override
    public void windowOpened(IWorkbenchWindow window) {
        window.getPartService().addPartListener(this);
        for (IWorkbenchPage page : window.getPages()) {
            List.of(page.getViewReferences()).forEach(this::partOpened);
        }
    }

    @Override
    public void windowActivated(IWorkbenchWindow window) {
        // Only new windows matter.
    }

    @Override
    public void windowDeactivated(IWorkbenchWindow window) {
        // Only new windows matter.
    }

    @Override
    public void windowClosed(IWorkbenchWindow window) {
        // Its listeners go with it.
    }
}
