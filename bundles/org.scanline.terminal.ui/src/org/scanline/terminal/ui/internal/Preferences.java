package org.scanline.terminal.ui.internal;

import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.osgi.framework.FrameworkUtil;

/** What the preview remembers from one start to the next. */
final class Preferences {
    static final String PROGRAM = "program";
    static final String MUTE = "mute";
    static final String HUSH = "hush";

    private static final String ZOOM = "zoom";
    private static final String ASPECT = "aspect";
    private static final String BORDER = "border";

    static final IPreferenceStore STORE = new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.scanline.terminal.ui");

    private Preferences() {}

    static Path cache() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(Preferences.class))
                .toPath();
    }

    /** Blank for the user's shell. */
    static String program() {
        return STORE.getString(PROGRAM);
    }

    static boolean soundsBell() {
        return !STORE.getBoolean(MUTE);
    }

    static boolean greets() {
        return !STORE.getBoolean(HUSH);
    }

    static Look look() {
        return new Look(
                Math.max(0, Math.min(Look.LARGEST, STORE.getInt(ZOOM))),
                STORE.getBoolean(ASPECT),
                STORE.getBoolean(BORDER));
    }

    static void setLook(Look look) {
        STORE.setValue(ZOOM, look.zoom());
        STORE.setValue(ASPECT, look.aspect());
        STORE.setValue(BORDER, look.border());
    }
}
