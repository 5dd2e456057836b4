package org.scanline.fuzz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.scanline.console.Console;
import org.scanline.console.Setup;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.Checker;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Formats;
import org.scanline.formats.Loaded;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Severity;
import org.scanline.formats.Source;

/**
 * Reads in one format, and does with the value what a user would: saves it, converts it, checks it or previews it.
 *
 * @param <T> the kind of value
 */
record FormatTarget<T>(
        Formats<T> kind, Format<T> format, Supplier<List<T>> examples, BiFunction<T, String, Setup> preview)
        implements Target {

    /** The later steps take far longer than reading, so only a few inputs in so many get one. */
    private static final int ONE_IN = 64;

    static <T> List<Target> allOf(Formats<T> kind, Supplier<List<T>> examples, BiFunction<T, String, Setup> preview) {
        return kind.all().stream()
                .filter(Format::canRead)
                .<Target>map(format -> new FormatTarget<>(kind, format, examples, preview))
                .toList();
    }

    @Override
    public String name() {
        return kind.kind().replace(" ", "") + "-" + format.id();
    }

    @Override
    public List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        for (T example : format.canWrite() ? examples.get() : List.<T>of()) {
            try {
                seeds.add(format.write(example, Options.NONE, new Report(fileName(format))));
            } catch (FormatException beyondTheFormat) {
                // The other examples will do.
            }
        }
        return seeds;
    }

    @Override
    public boolean suits(Source sample) {
        return format.recognises(sample) != Match.NO
                && kind.detect(sample).orElseThrow().format() == format;
    }

    @Override
    public void run(byte[] input) throws FormatException {
        Source source = Source.of(fileName(format), input);
        format.recognises(source);
        format.choices(source);
        Loaded<T> loaded = kind.read(source, format);
        format.describe(loaded.value());
        Random choice = new Random(Arrays.hashCode(input));
        switch (choice.nextInt(ONE_IN)) {
            case 0, 1, 2, 3 -> saveAs(format, loaded);
            case 4, 5, 6, 7 -> saveAs(kind.all().get(choice.nextInt(kind.all().size())), loaded);
            case 8 ->
                Checker.DEFAULT
                        .forTarget(TargetSystem.values()[choice.nextInt(TargetSystem.values().length)])
                        .check(source);
            case 9 -> Consoles.use(Console.powerOn(preview.apply(loaded.value(), format.id())), choice);
            default -> {
                // Reading it was enough.
            }
        }
    }

    /** A writer may refuse a value, but what it does write must be readable. */
    private void saveAs(Format<T> other, Loaded<T> loaded) throws FormatException {
        if (!other.canWrite() || loaded.warnings().stream().anyMatch(each -> each.severity() == Severity.ERROR)) {
            return;
        }
        Report report = new Report(fileName(other));
        byte[] bytes = other.write(loaded.value(), Options.NONE, report);
        try {
            Source written = Source.of(fileName(other), bytes);
            // A file without a header may need to be told what was lost, such as the width of a raw font.
            boolean needsOptions =
                    !report.losses().isEmpty() && other.recognises(written).compareTo(Match.LIKELY) < 0;
            if (other.canRead() && !needsOptions) {
                kind.read(written, other);
            }
        } catch (FormatException refusal) {
            throw new AssertionError("Cannot read what was written: " + refusal.diagnostic());
        }
    }

    private static String fileName(Format<?> of) {
        return of.suffixes().isEmpty() ? "input" : "input." + of.suffixes().get(0);
    }
}
