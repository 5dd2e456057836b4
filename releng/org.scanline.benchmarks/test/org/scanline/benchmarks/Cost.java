package org.scanline.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.scanline.product.rig.Checkout;

/** The wall time and peak resident memory of a whole process: the median run, after one to warm the caches. */
record Cost(double millis, double megabytes) {
    /** Where programs write. It is emptied for each run, since Scanline waits for the disk when it replaces a file. */
    static final Path RESULTS = Benchmarks.WORK.resolve("results");

    private static final int RUNS = 5;

    static Cost ofScanline(Object... arguments) throws IOException, InterruptedException {
        return of(Stream.concat(Stream.of(Checkout.THIS.script()), Stream.of(arguments))
                .toArray());
    }

    static Cost of(Object... words) throws IOException, InterruptedException {
        once(words);
        List<Cost> runs = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            runs.add(once(words));
        }
        runs.sort(Comparator.comparingDouble(Cost::millis));
        return runs.get(RUNS / 2);
    }

    private static Cost once(Object... words) throws IOException, InterruptedException {
        Path memory = Benchmarks.WORK.resolve("memory.txt");
        List<String> command = Stream.concat(Stream.of("/usr/bin/time", "-f", "%M", "-o", memory), Stream.of(words))
                .map(String::valueOf)
                .toList();
        ProcessBuilder program = new ProcessBuilder(command)
                .directory(Benchmarks.WORK.toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD);
        program.environment().put("SCANLINE_JAVA_OPTIONS", "-Xmx256m");
        try (Stream<Path> earlier = Files.list(Files.createDirectories(RESULTS))) {
            for (Path file : earlier.toList()) {
                Files.delete(file);
            }
        }
        long start = System.nanoTime();
        if (program.start().waitFor() != 0) {
            throw new IOException("failed: " + command);
        }
        double millis = (System.nanoTime() - start) / 1e6;
        return new Cost(millis, Double.parseDouble(Files.readString(memory).strip()) / 1024);
    }
}
