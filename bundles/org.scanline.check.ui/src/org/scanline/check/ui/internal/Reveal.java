package org.scanline.check.ui.internal;

import java.nio.file.Path;
import java.util.List;
import org.scanline.ui.Editors;
import org.scanline.ui.Spot;

/** Opens a file, at the first of the spots if there is one. */
record Reveal(Path file, List<Spot> spots) implements Runnable {
    @Override
    public void run() {
        spots.stream().findFirst().ifPresentOrElse(spot -> Editors.reveal(file, spot), () -> Editors.open(file));
    }
}
