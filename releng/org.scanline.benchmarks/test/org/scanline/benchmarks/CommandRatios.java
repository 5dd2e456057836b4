package org.scanline.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** Start-up against an empty Java program, and font conversion against pcf2bdf. */
final class CommandRatios {
    private CommandRatios() {}

    /** The program that start-up is compared with. */
    static final class Nothing {
        private Nothing() {}

        public static void main(String[] arguments) {}
    }

    static void measure() throws Exception {
        Cost nothing = Cost.of("java", "-cp", Path.of("target/test-classes").toAbsolutePath(), Nothing.class.getName());
        Cost info = Cost.ofScanline("info", Samples.SMALL_FONT);
        Goal.atMost(5).report("`scanline info`, against an empty program", info.millis(), nothing.millis(), "ms");

        Cost there = Cost.ofScanline("convert", Samples.UNIFONT, "-o", result("unifont.bdf"));
        Files.move(result("unifont.bdf"), Benchmarks.WORK.resolve("unifont.bdf"), StandardCopyOption.REPLACE_EXISTING);
        Cost back = Cost.ofScanline("convert", "unifont.bdf", "-o", result("unifont.hex"));
        Cost.of("bdftopcf", "-o", "unifont.pcf", "unifont.bdf");
        double peer = Cost.of(Benchmarks.SAMPLES.resolve("usr/bin/pcf2bdf"), "-o", result("peer.bdf"), "unifont.pcf")
                .millis();
        Goal.atMost(3).report("Unifont, hex to BDF, against `pcf2bdf`", there.millis(), peer, "ms");
        Goal.atMost(3).report("Unifont, BDF to hex, against `pcf2bdf`", back.millis(), peer, "ms");

        List<Path> fonts = Samples.consoleSetupFonts();
        Cost batch =
                Cost.ofScanline(Stream.concat(Stream.of("convert", "--to", "bdf", "-d", Cost.RESULTS), fonts.stream())
                        .toArray());
        Goal.atMost(8).report(fonts.size() + " fonts to BDF, against `pcf2bdf`", batch.millis(), peer, "ms");
    }

    private static Path result(String name) {
        return Cost.RESULTS.resolve(name);
    }
}
