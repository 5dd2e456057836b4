package org.scanline.workbench.internal;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;

/** Keeps the active editor's file, and whether it has unsaved edits, in the window's title. */
@NonNullByDefault({})
final class WindowTitle implements IPartListener2 {
    static final String PRODUCT = "Scanline";

    private final IWorkbenchWindowConfigurer configurer;

    WindowTitle(IWorkbenchWindowConfigurer configurer) {
        this.configurer = configurer;
    }

    /** Starts with the editors that were restored. */
    void follow() {
        IWorkbenchPage page = configurer.getWindow().getActivePage();
        page.addPartListener(this);
        Stream.of(page.getEditorReferences()).forEach(this::partOpened);
        update();
    }

    @Override
    public void partOpened(IWorkbenchPartReference part) {
        part.addPropertyListener((source, property) -> update());
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        update();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        update();
    }

    /** The editor is still the active one while it closes. */
    @Override
    public void partClosed(IWorkbenchPartReference part) {
        Display.getCurrent().asyncExec(this::update);
    }

    private void update() {
        IWorkbenchPage page = configurer.getWindow().getActivePage();
        if (page != null) {
            IEditorPart editor = page.getActiveEditor();
            configurer.setTitle(
                    editor == null ? PRODUCT : (editor.isDirty() ? "*" : "") + editor.getTitle() + " - " + PRODUCT);
        }
    }
}
