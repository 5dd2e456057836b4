package org.scanline.ui.live;

import java.nio.file.Path;
import java.util.Optional;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.palette.Palette;
import org.scanline.ui.Documents;

/**
 * Colours that are in no file, shown in the place of a console's own.
 *
 * @param insteadOf the palette file of the consoles that this is for; empty for those without one
 */
public record PaletteTrial(Palette palette, Optional<Path> insteadOf) {
    /** The file that a console takes its palette from: the one that it names, or the one that it was made to show. */
    static Optional<Path> paletteFile(Setup setup, Optional<Path> subject) {
        return setup.configuration().files(Setting.PALETTE).stream()
                .findFirst()
                .or(() -> subject.filter(PaletteTrial::isOpenPalette));
    }

    /** A palette that is open in an editor is always shown as it is there. */
    Setup applyTo(Setup setup, Optional<Path> subject) {
        boolean applies = paletteFile(setup, subject).equals(insteadOf)
                && insteadOf.filter(PaletteTrial::isOpenPalette).isEmpty();
        return applies ? setup.withPalette(palette) : setup;
    }

    private static boolean isOpenPalette(Path file) {
        return Documents.at(file)
                .filter(document -> document.value() instanceof Palette)
                .isPresent();
    }
}
