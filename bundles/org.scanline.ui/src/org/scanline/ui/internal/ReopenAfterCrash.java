package org.scanline.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.ui.IStartup;
import org.scanline.ui.Editors;

/** Opens the files whose edits were never saved, so that their editors can offer those edits back. */
public final class ReopenAfterCrash implements IStartup {
    @Override
    public void earlyStartup() {
        List<Path> files =
                StateFiles.UNSAVED.files().stream().filter(Files::isRegularFile).toList();
        Background.onUiThread(() -> files.forEach(Editors::open));
    }
}
