package org.scanline.check.ui;

import java.util.Optional;
import org.scanline.check.ui.internal.LiveChecks;
import org.scanline.deploy.TargetSystem;
import org.scanline.ui.Document;

/** The systems that open files are being checked for. */
public final class CheckedSystems {
    private CheckedSystems() {}

    /** The system that the tool bar names for the file; none before its first check. Call it on the UI thread. */
    public static Optional<TargetSystem> of(Document<?> document) {
        return LiveChecks.get().targetOf(document);
    }
}
