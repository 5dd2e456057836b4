package org.scanline.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files that the benchmarks work on. */
final class Samples {
    static final Path UNIFONT = Benchmarks.SAMPLES.resolve("usr/share/unifont/unifont.hex");
    static final Path SMALL_FONT = Benchmarks.SAMPLES.resolve("usr/share/consolefonts/Lat15-VGA16.psf.gz");

    private Samples() {}

    /** The fonts of console-setup, which share their folder with those of other packages. */
    static List<Path> consoleSetupFonts() throws IOException {
        try (Stream<Path> files = Files.list(SMALL_FONT.getParent())) {
            return files.filter(file -> file.getFileName().toString().matches("[A-Z]\\w+-[A-Z]\\w+\\.psf\\.gz"))
                    .toList();
        }
    }

    static Path repeated(Path file, int times) throws IOException {
        Path longer = Benchmarks.WORK.resolve("repeated-" + file.getFileName());
        try (OutputStream out = Files.newOutputStream(longer)) {
            for (int time = 0; time < times; time++) {
                Files.copy(file, out);
            }
        }
        return longer;
    }
}
