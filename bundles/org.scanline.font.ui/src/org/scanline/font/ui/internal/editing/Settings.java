package org.scanline.font.ui.internal.editing;

import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;

/** The choices that a newly opened font editor takes over from the last one. */
public final class Settings {
    private static final String SAMPLE_TEXT = "sampleText";

    private Settings() {}

    public static String sampleText() {
        return node().get(
                        SAMPLE_TEXT,
                        "Hamburgefonstiv 0O 1lI| {[(@#$%&*)]} The quick brown fox jumps over the lazy dog.");
    }

    public static void setSampleText(String text) {
        node().put(SAMPLE_TEXT, text);
    }

    static boolean shows(Aid aid) {
        return node().getBoolean(aid.id(), true);
    }

    static void setShown(Aid aid, boolean shown) {
        node().putBoolean(aid.id(), shown);
    }

    private static IEclipsePreferences node() {
        return InstanceScope.INSTANCE.getNode("org.scanline.font.ui");
    }
}
