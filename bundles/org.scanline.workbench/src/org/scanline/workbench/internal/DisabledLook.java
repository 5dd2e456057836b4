package org.scanline.workbench.internal;

import java.io.IOException;
import java.net.URL;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.osgi.framework.FrameworkUtil;

/** Makes disabled tool items fade. Left alone, they are as bright as the others in the dark theme, or brighter. */
final class DisabledLook {
    private DisabledLook() {}

    /** SWT reads these properties once, so call this before there is a display. A user's own values stay. */
    static void choose() {
        System.getProperties().putIfAbsent("org.eclipse.swt.image.disablement", "desaturated");
        try {
            URL styles = FileLocator.toFileURL(
                    FrameworkUtil.getBundle(DisabledLook.class).getEntry("gtk.css"));
            System.getProperties().putIfAbsent("org.eclipse.swt.internal.gtk.cssFile", styles.getPath());
        } catch (IOException e) {
            ILog.get().warn("The labels of disabled tool items will not fade", e);
        }
    }
}
