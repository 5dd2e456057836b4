package org.scanline.benchmarks;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import org.scanline.console.Console;
import org.scanline.console.Setup;
import org.scanline.formats.FormatException;
import org.scanline.hardware.BlinkPhase;
import org.scanline.hardware.Rasteriser;

/** Draws an 80x25 VGA frame in which every cell has changed, against copying the frame's pixels. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class RasterBenchmark {
    private static final int CELLS = 80 * 25;
    private static final int WITHOUT_BLINK = 0x8000;

    private final Rasteriser rasteriser = new Rasteriser();
    private final char[][] screens = new char[2][CELLS];
    private Console console;
    private int[] copy;
    private int turn;

    static void measure() throws RunnerException {
        Map<String, Double> times = new HashMap<>();
        for (RunResult result : Jmh.run(RasterBenchmark.class)) {
            times.put(result.getPrimaryResult().getLabel(), Jmh.median(result));
        }
        Goal.atMost(5).report("A full frame, against copying it", times.get("draw"), times.get("copy"), "us");
    }

    @org.openjdk.jmh.annotations.Setup
    public void powerOn() throws FormatException {
        console = Console.powerOn(Setup.DEFAULT);
        Random random = new Random(1);
        for (int cell = 0; cell < CELLS; cell++) {
            screens[0][cell] = (char) random.nextInt(WITHOUT_BLINK);
            screens[1][cell] = (char) (WITHOUT_BLINK - 1 - screens[0][cell]);
        }
        draw();
        copy = rasteriser.frame().pixels().clone();
    }

    @Benchmark
    public Object draw() {
        turn = 1 - turn;
        console.showCells(0, screens[turn]);
        return console.inspect((adapter, keyboard) -> rasteriser.render(adapter, BlinkPhase.ON));
    }

    @Benchmark
    public int[] copy() {
        System.arraycopy(rasteriser.frame().pixels(), 0, copy, 0, copy.length);
        return copy;
    }
}
