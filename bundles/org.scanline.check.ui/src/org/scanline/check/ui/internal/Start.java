package org.scanline.check.ui.internal;

import org.eclipse.ui.IStartup;

/** Starts the checks with the workbench, so that findings appear without being asked for. */
public final class Start implements IStartup {
    @Override
    public void earlyStartup() {
        LiveChecks.onUiThread(() -> {
            Navigation.install();
            LiveChecks.get().start();
        });
    }
}
