package org.scanline.workbench.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Opens the workbench on the files given, or hands them to the workbench that already has the workspace. */
public final class Application implements IApplication {
    private static final Integer EXIT_FAILED = 1;

    @Override
    @NonNullByDefault({})
    public Object start(IApplicationContext context) throws InterruptedException {
        // Without this, the launcher answers every exit status but zero with a page of diagnostics.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        List<Path> files = filesAmong(Platform.getApplicationArgs());
        try {
            Location location = Platform.getInstanceLocation();
            Inbox inbox = new Inbox(WorkspaceFolder.choose(location).resolve(".metadata/inbox"));
            // The holder of the lock may be on its way out, so a request that nobody took gets one more try.
            if (location.lock()) {
                return runWorkbench(files, inbox);
            } else if (inbox.deliver(files)) {
                return EXIT_OK;
            } else if (location.lock()) {
                return runWorkbench(files, inbox);
            }
            return fail("another Scanline has the workspace and does not answer");
        } catch (IOException e) {
            return fail("cannot use the workspace: " + e.getMessage());
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().syncExec(workbench::close);
        }
    }

    /** The platform's own options, such as {@code -cssTheme NAME}, take the word that follows them. */
    private static List<Path> filesAmong(String[] arguments) {
        return IntStream.range(0, arguments.length)
                .filter(at -> !arguments[at].startsWith("-") && (at == 0 || !arguments[at - 1].startsWith("-")))
                .mapToObj(at -> Path.of(arguments[at]).toAbsolutePath())
                .toList();
    }

    private static Integer runWorkbench(List<Path> files, Inbox inbox) {
        DisabledLook.choose();
        Display display = PlatformUI.createDisplay();
        try {
            int result = PlatformUI.createAndRunWorkbench(display, new Lifecycle(files, inbox));
            return switch (result) {
                case PlatformUI.RETURN_OK -> EXIT_OK;
                case PlatformUI.RETURN_RESTART -> EXIT_RESTART;
                default -> EXIT_FAILED;
            };
        } finally {
            display.dispose();
        }
    }

    private static Integer fail(String cause) {
        System.err.println("scanline: error: " + cause + "; choose another folder with -data FOLDER");
        return EXIT_FAILED;
    }
}
