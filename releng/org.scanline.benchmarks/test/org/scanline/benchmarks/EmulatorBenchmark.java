package org.scanline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.scanline.console.Configuration;
import org.scanline.console.Console;
import org.scanline.console.Setup;
import org.scanline.formats.FormatException;

/** Feeds a whole stream to a console with its default history, in pieces of the size that the peers get. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class EmulatorBenchmark {
    private static final int CHUNK = 64 * 1024;

    @Param({"syscons", "pcvt", "linux"})
    public String driver;

    @Param({"scroll", "colour", "motion"})
    public String stream;

    private byte[] bytes;
    private Console console;

    static Path file(String name) {
        return Benchmarks.WORK.resolve("streams").resolve(name);
    }

    @org.openjdk.jmh.annotations.Setup
    public void powerOn() throws IOException, FormatException {
        bytes = Files.readAllBytes(file(stream + ".vt"));
        console = Console.powerOn(Setup.of(Configuration.DEFAULT.override("driver", driver)));
    }

    @Benchmark
    public void feed() {
        for (int at = 0; at < bytes.length; at += CHUNK) {
            console.write(0, bytes, at, Math.min(at + CHUNK, bytes.length));
        }
    }

    /** A timing counts only if the screen is right. */
    @TearDown
    public void checkScreen() throws IOException {
        List<String> expected = Files.readAllLines(file(stream + ".txt"));
        for (int row = 0; row < expected.size(); row++) {
            if (!expected.get(row).equals(console.snapshot(0).row(row).stripTrailing())) {
                throw new IllegalStateException(driver + " shows row " + row + " of " + stream + " wrongly");
            }
        }
    }
}
