package org.scanline.ui;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.scanline.formats.Choice;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Formats;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.formats.Text;

/** The format's name on a line, then up to {@code most} numbers, in a base that the file does not state. */
record NumbersFormat(String id, int most) implements Format<List<Integer>> {
    static final Formats<List<Integer>> ALL =
            new Formats<>("list", List.of(new NumbersFormat("numbers", 100), new NumbersFormat("pair", 2)));

    @Override
    public String title() {
        return id;
    }

    @Override
    public List<String> suffixes() {
        return List.of(id);
    }

    @Override
    public Match recognises(Source source) {
        return source.head(20).startsWith(id + "\n") ? Match.CERTAIN : Match.NO;
    }

    @Override
    public List<Choice> choices(Source source) {
        return List.of(new Choice("base", "Base", String.valueOf(base(source.options())), List.of("10", "16")));
    }

    @Override
    public List<Integer> read(Source source, Report report) throws FormatException {
        List<Integer> numbers = new ArrayList<>();
        for (Text.Line line : source.text().lines().stream().skip(1).toList()) {
            try {
                numbers.add(Integer.parseInt(line.text(), base(source.options())));
            } catch (NumberFormatException e) {
                throw source.error(line.place(0), "this is not a number");
            }
        }
        return List.copyOf(numbers);
    }

    @Override
    public byte[] write(List<Integer> numbers, Options options, Report report) {
        if (numbers.size() > most) {
            report.lose("the numbers after the first " + most);
        }
        return numbers.stream()
                .limit(most)
                .map(number -> Integer.toString(number, base(options)) + "\n")
                .collect(Collectors.joining("", id + "\n", ""))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static int base(Options options) {
        return Integer.parseInt(options.get("base").orElse("10"));
    }
}
