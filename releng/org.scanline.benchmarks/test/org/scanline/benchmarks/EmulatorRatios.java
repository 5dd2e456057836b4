package org.scanline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.openjdk.jmh.results.RunResult;

/** The three emulators against the fastest peer on each stream, in a warm process and through the command line. */
final class EmulatorRatios {
    private static final List<String> PEERS = List.of("libvterm", "libtsm", "xterm", "jline");

    /** The peers' figures leave out starting the process; a longer stream makes that matter less. */
    private static final int REPEATS = 10;

    private static final double MEGA = 1e6;

    private record Peer(String name, String stream, double megabytesPerSecond) {}

    private EmulatorRatios() {}

    static void measure() throws Exception {
        for (RunResult result : Jmh.run(EmulatorBenchmark.class)) {
            String driver = result.getParams().getParam("driver");
            String stream = result.getParams().getParam("stream");
            Path file = EmulatorBenchmark.file(stream + ".vt");
            Peer peer = fastestPeer(stream);
            Goal goal = Goal.atLeast(stream.equals("scroll") ? 4 : 1.5);
            String what = driver + ", " + stream + ", against " + peer.name();

            goal.report(what, Files.size(file) / MEGA / Jmh.median(result), peer.megabytesPerSecond(), "MB/s");

            Path longer = Samples.repeated(file, REPEATS);
            Cost cost = Cost.ofScanline("render", "--raw", "--format", "text", "--set", "driver=" + driver, longer);
            double rate = Files.size(longer) / MEGA / (cost.millis() / 1000);
            goal.report(what + ", `scanline render`", rate, peer.megabytesPerSecond(), "MB/s");
        }
    }

    private static Peer fastestPeer(String stream) throws IOException {
        return Files.readAllLines(Benchmarks.WORK.resolve("peers.txt")).stream()
                .map(line -> line.split(" "))
                .map(words -> new Peer(words[0], words[1], Double.parseDouble(words[2])))
                .filter(peer -> peer.stream().equals(stream) && PEERS.stream().anyMatch(peer.name()::startsWith))
                .max(Comparator.comparingDouble(Peer::megabytesPerSecond))
                .orElseThrow();
    }
}
