package org.scanline.ui.live;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scanline.console.Console;
import org.scanline.console.GlyphOrigin;
import org.scanline.console.Setup;
import org.scanline.font.BitmapFont;
import org.scanline.ui.Document;
import org.scanline.ui.Documents;
import org.scanline.ui.Editors;
import org.scanline.ui.Spot;

/** A console, and what it stands for. */
record Showing(Console console, Optional<Path> subject, boolean overridden, Optional<String> problem) {
    Showing withProblem(Optional<String> newProblem) {
        return new Showing(console, subject, overridden, newProblem);
    }

    private Optional<Path> loneFont() {
        return subject.flatMap(Documents::at)
                .filter(document -> document.value() instanceof BitmapFont)
                .map(Document::path);
    }

    /** Opens the file that a slot's glyph came from; false if it came from none. */
    boolean revealGlyph(int slot, int height) {
        Setup setup = console.setup();
        GlyphOrigin origin = console.originOf(slot);
        String key = origin.key();
        List<BitmapFont> fonts = setup.fonts(key);
        List<Path> files =
                loneFont().map(List::of).orElseGet(() -> setup.configuration().files(key));
        int wanted = origin.slot();
        Optional<Integer> index = IntStream.range(0, Math.min(fonts.size(), files.size()))
                .boxed()
                .filter(each -> wanted >= 0 && wanted < fonts.get(each).size())
                .min(Comparator.comparingInt(each -> Math.abs(fonts.get(each).height() - height)));
        index.ifPresent(each -> Editors.reveal(files.get(each), new Spot.Slot(wanted)));
        return index.isPresent();
    }
}
