package org.scanline.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.scanline.formats.FormatException;
import org.scanline.formats.Source;

/** What Jazzer calls. Run as a program, it gives each target a folder of seeds and prints the targets' names. */
public final class Fuzzer {
    /** Small inputs run faster, and a change to one is more likely to matter. */
    private static final int SMALL = 6 * 1024;

    private static final int LARGEST_SAMPLE = 64 * 1024;

    private static final int SAMPLES_PER_TARGET = 20;

    private static Target target;

    private Fuzzer() {}

    /** Takes the folder to fill, and then any folders of real files. */
    public static void main(String[] arguments) throws IOException {
        List<Source> samples = new ArrayList<>();
        for (int at = 1; at < arguments.length; at++) {
            addSamples(Path.of(arguments[at]), samples);
        }
        samples.sort(Comparator.comparingInt(Source::size));
        for (Target each : Targets.all()) {
            Path folder = Files.createDirectories(Path.of(arguments[0], each.name(), "corpus"));
            List<byte[]> seeds = new ArrayList<>(each.seeds());
            samples.stream().filter(each::suits).limit(SAMPLES_PER_TARGET).forEach(sample -> seeds.add(sample.bytes()));
            int longest = Math.max(
                    SMALL, seeds.stream().mapToInt(seed -> seed.length).min().orElse(0));
            seeds.removeIf(seed -> seed.length > longest);
            for (byte[] seed : seeds) {
                Files.write(folder.resolve("seed-" + Integer.toHexString(Arrays.hashCode(seed))), seed);
            }
            System.out.println(each.name());
        }
    }

    public static void fuzzerInitialize(String[] arguments) {
        target = Targets.all().stream()
                .filter(each -> each.name().equals(arguments[0]))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no target " + arguments[0]));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        try {
            target.run(input);
        } catch (FormatException refusal) {
            if (refusal.diagnostic().message().isBlank()) {
                throw new AssertionError("The refusal gives no reason", refusal);
            }
        }
    }

    private static void addSamples(Path folder, List<Source> samples) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                try {
                    Source sample = Source.open(file);
                    if (sample.size() <= LARGEST_SAMPLE) {
                        samples.add(sample);
                    }
                } catch (FormatException unreadable) {
                    System.err.println(unreadable.diagnostic());
                }
            }
        }
    }
}
