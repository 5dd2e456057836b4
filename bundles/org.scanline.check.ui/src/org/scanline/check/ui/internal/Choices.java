package org.scanline.check.ui.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;
import org.scanline.deploy.TargetSystem;

/** What the user has chosen to check for, kept in the workspace. */
final class Choices {
    private static final String NODE = "org.scanline.check.ui";
    private static final String TARGETS = "targets";
    private static final String TEXT = "text";

    private Choices() {}

    /** The system chosen for a file that no configuration names. */
    static Optional<TargetSystem> targetOf(Path file) {
        return TargetSystem.named(node().node(TARGETS).get(file.toString(), ""));
    }

    /** Without a system, the file is checked for its usual one. */
    static void setTarget(Path file, Optional<TargetSystem> system) {
        Preferences targets = node().node(TARGETS);
        system.ifPresentOrElse(
                chosen -> targets.put(file.toString(), chosen.id()), () -> targets.remove(file.toString()));
        store();
    }

    /** The text that every font should be able to show. */
    static String text() {
        return node().get(TEXT, "");
    }

    static void setText(String text) {
        node().put(TEXT, text);
        store();
    }

    private static Preferences node() {
        return InstanceScope.INSTANCE.getNode(NODE);
    }

    private static void store() {
        LiveChecks.get().checkAll();
        try {
            node().flush();
        } catch (BackingStoreException e) {
            ILog.get().warn("The choices of what to check for will be forgotten on exit", e);
        }
    }
}
