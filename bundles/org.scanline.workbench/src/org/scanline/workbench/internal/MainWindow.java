package org.scanline.workbench.internal;

import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.scanline.ui.Editors;

/** The window's size, title and trim. */
final class MainWindow extends WorkbenchWindowAdvisor {
    /** The size at which the default layout shows a whole console unscaled. */
    private static final int FULL_WIDTH = 1600;

    private static final int FULL_HEIGHT = 900;

    private boolean restored;

    MainWindow(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    @NonNullByDefault({})
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new Menus(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(new Point(Math.min(FULL_WIDTH, screen.width), Math.min(FULL_HEIGHT, screen.height)));
        configurer.setTitle(WindowTitle.PRODUCT);
        configurer.setShowPerspectiveBar(false);
        configurer.setShowProgressIndicator(true);
        configurer.addEditorAreaTransfer(FileTransfer.getInstance());
        configurer.configureEditorAreaDropListener(new FileDrop());
    }

    @Override
    public void postWindowRestore() {
        restored = true;
    }

    @Override
    public void postWindowCreate() {
        Shell shell = getWindowConfigurer().getWindow().getShell();
        Rectangle screen = shell.getMonitor().getClientArea();
        if (!restored && (screen.width <= FULL_WIDTH || screen.height <= FULL_HEIGHT)) {
            shell.setMaximized(true);
        }
    }

    @Override
    public void postWindowOpen() {
        new WindowTitle(getWindowConfigurer()).follow();
    }

    /** Opens the files that are dropped on the editor area. */
    @NonNullByDefault({})
    private static final class FileDrop extends DropTargetAdapter {
        @Override
        public void dragEnter(DropTargetEvent event) {
            // The default is a move, after which the file manager would delete the file.
            event.detail = DND.DROP_COPY;
        }

        @Override
        public void dropAccept(DropTargetEvent event) {
            event.detail = DND.DROP_COPY;
        }

        @Override
        public void drop(DropTargetEvent event) {
            if (event.data instanceof String[] names) {
                event.display.asyncExec(() -> Arrays.stream(names).map(Path::of).forEach(Editors::open));
            }
        }
    }
}
