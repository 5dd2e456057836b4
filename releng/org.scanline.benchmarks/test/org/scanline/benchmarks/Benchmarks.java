package org.scanline.benchmarks;

import java.nio.file.Path;
import java.util.List;

/** Runs the groups of benchmarks named on the command line, or all of them. */
public final class Benchmarks {
    /** Holds the streams and the peers' results. */
    static final Path WORK = Path.of(System.getProperty("scanline.work"));

    /** Debian's console packages, unpacked. */
    static final Path SAMPLES = Path.of(System.getProperty("scanline.samples"));

    private static final List<String> GROUPS = List.of("emulators", "raster", "commands", "growth", "workbench");

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        for (String group : arguments.length == 0 ? GROUPS : List.of(arguments)) {
            switch (group) {
                case "emulators" -> EmulatorRatios.measure();
                case "raster" -> RasterBenchmark.measure();
                case "commands" -> CommandRatios.measure();
                case "growth" -> GrowthRatios.measure();
                case "workbench" -> WorkbenchRatios.measure();
                default -> throw new IllegalArgumentException(group + " is not one of " + GROUPS);
            }
        }
    }
}
