package org.scanline.workbench.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.scanline.ui.Editors;

/** What happens when the workbench starts and ends. */
final class Lifecycle extends WorkbenchAdvisor {
    private static final String PERSPECTIVE = "org.scanline.ui.perspective";

    private final List<Path> files;
    private final Thread inboxReader;
    private final WorkspaceUpkeep upkeep = new WorkspaceUpkeep();

    Lifecycle(List<Path> files, Inbox inbox) {
        this.files = files;
        inboxReader = new Thread(() -> serve(inbox), "Scanline inbox");
        inboxReader.setDaemon(true);
    }

    @Override
    @NonNullByDefault({})
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
        IdeImages.declare(configurer);
    }

    @Override
    @NonNullByDefault({})
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new MainWindow(configurer);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return PERSPECTIVE;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public void postStartup() {
        upkeep.start(Editors.window().getShell());
        SampleProject.createOnFirstStart(files.isEmpty());
        files.forEach(Editors::open);
        revealActiveFile();
        inboxReader.start();
    }

    @Override
    public void postShutdown() {
        inboxReader.interrupt();
        upkeep.end();
    }

    /** Project Explorer starts with every project folded. */
    private static void revealActiveFile() {
        IWorkbenchWindow window = Editors.window();
        Optional.ofNullable(window.getActivePage().getActiveEditor())
                .flatMap(editor -> Editors.pathOf(editor.getEditorInput()))
                .flatMap(Editors::resourceOf)
                .ifPresent(file -> BasicNewResourceWizard.selectAndReveal(file, window));
    }

    private static void serve(Inbox inbox) {
        try {
            inbox.serve(handed -> PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                handed.forEach(Editors::open);
                Shell shell = Editors.window().getShell();
                shell.setMinimized(false);
                shell.forceActive();
            }));
        } catch (IOException e) {
            ILog.get().warn("A second start cannot hand its files to this window", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
