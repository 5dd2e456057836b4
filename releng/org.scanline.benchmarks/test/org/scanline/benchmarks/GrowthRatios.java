package org.scanline.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** The cost of ten times the input. The smaller input is large already, so that start-up hides little. */
final class GrowthRatios {
    private static final int FACTOR = 10;
    private static final int GLYPHS = 25_000;
    private static final int FIRST_CODE_POINT = 0x10000;
    private static final int KEYMAP_LINES = 5_000;
    private static final int HISTORY_LINES = 5_000;

    private interface Job {
        Cost at(int scale) throws Exception;
    }

    private GrowthRatios() {}

    static void measure() throws Exception {
        compare("font", GrowthRatios::font);
        compare("keymap", GrowthRatios::keymap);
        compare("stream", scale -> render(Samples.repeated(EmulatorBenchmark.file("colour.vt"), scale), 100));
        compare("history", scale -> render(EmulatorBenchmark.file("scroll.vt"), HISTORY_LINES * scale));
    }

    private static void compare(String input, Job job) throws Exception {
        Cost usual = job.at(1);
        Cost large = job.at(FACTOR);
        Goal.atMost(FACTOR).report("Ten times the " + input + ", time", large.millis(), usual.millis(), "ms");
        Goal.atMost(FACTOR).report("Ten times the " + input + ", memory", large.megabytes(), usual.megabytes(), "MB");
    }

    private static Cost font(int scale) throws Exception {
        Path font = Files.write(
                Benchmarks.WORK.resolve("grown.hex"),
                IntStream.range(FIRST_CODE_POINT, FIRST_CODE_POINT + GLYPHS * scale)
                        .mapToObj(code -> "%06X:%032X".formatted(code, code))
                        .toList());
        return Cost.ofScanline("convert", font, "-o", Cost.RESULTS.resolve("grown.bdf"));
    }

    private static Cost keymap(int scale) throws Exception {
        Path keymap = Files.write(
                Benchmarks.WORK.resolve("grown.kmap"),
                IntStream.range(0, KEYMAP_LINES * scale)
                        .mapToObj(line ->
                                "keycode %d = U+%04X U+%04X".formatted(1 + line % 120, 0x100 + line % 999, 0x400))
                        .toList());
        return Cost.ofScanline("convert", "--to", "kbd", keymap, "-o", Cost.RESULTS.resolve("grown.kbd"));
    }

    private static Cost render(Path stream, int history) throws Exception {
        return Cost.ofScanline(
                "render", "--raw", "--format", "text", "--set", "options.SC_HISTORY_SIZE=" + history, stream);
    }
}
