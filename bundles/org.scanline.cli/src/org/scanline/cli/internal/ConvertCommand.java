package org.scanline.cli.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.scanline.font.FontFormats;
import org.scanline.formats.FileNames;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Source;
import org.scanline.keymap.KeymapFormats;
import org.scanline.palette.PaletteFormats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Converts files of any kind, several at a time. */
@Command(
        name = "convert",
        sortOptions = false,
        description = "Convert fonts, keymaps, palettes and screen maps, and list what the new format cannot hold.")
final class ConvertCommand implements Callable<Integer> {
    private static final List<String> WRITE_KEYS = List.of(
            Options.CHARSET,
            FontFormats.LAYOUT,
            FontFormats.VERSION,
            FontFormats.COUNT,
            FontFormats.COLUMNS,
            FontFormats.GAP,
            FontFormats.MARGIN,
            FontFormats.SYMBOL,
            KeymapFormats.ENTRY,
            KeymapFormats.KEYBOARD,
            PaletteFormats.ORDER,
            PaletteFormats.DEPTH);

    private final Streams streams;

    @Spec
    private CommandSpec command = CommandSpec.create();

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "The format to write; by default the output's suffix says.")
    private String to = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The file to write; - is standard output.")
    private String output = "";

    @Option(
            names = {"-d", "--directory"},
            paramLabel = "DIR",
            description = "Write each result there, under its input's name with the new suffix.")
    private String directory = "";

    @Option(names = "--strict", description = "Fail instead of dropping anything.")
    private boolean strict;

    @Mixin
    private ReadOptions reading = new ReadOptions();

    @Option(
            names = {"-w", "--write"},
            paramLabel = "KEY=VALUE",
            description = "An option of the output's format, such as layout=cp850 or version=2.")
    private Map<String, String> writing = new LinkedHashMap<>();

    @Option(names = "--table", paramLabel = "FILE", description = "Give fonts the Unicode table in this text file.")
    private String table = "";

    @Option(names = "--uuencode", description = "Uuencode the results, as syscons keeps its files.")
    private boolean uuencode;

    @Option(names = "--list", description = "List the formats, and convert nothing.")
    private boolean list;

    @Parameters(paramLabel = "INPUT", description = "The files; - is standard input.")
    private List<String> inputs = new ArrayList<>();

    ConvertCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws FormatException {
        if (list) {
            listFormats();
            return Batch.DONE;
        }
        checkUsage();
        Map<String, String> options = new HashMap<>(reading.shared().values());
        options.putAll(writing);
        Destination destination = new Destination(to, output, directory, uuencode);
        Optional<Source> unicodeTable = table.isEmpty() ? Optional.empty() : Optional.of(streams.read(table));
        Conversion conversion = new Conversion(destination, new Options(options), unicodeTable, strict);
        Outputs outputs = new Outputs(streams, inputs, directory);
        try (ReadAhead<Conversion.Result> results =
                new ReadAhead<>(inputs, input -> conversion.of(reading.read(streams, input, destination::takes)))) {
            return Batch.run(streams, inputs, input -> {
                Conversion.Result result = results.next();
                result.notes().forEach(streams::report);
                outputs.write(input, result.name(), result.bytes());
            });
        }
    }

    private void checkUsage() {
        reading.check(command);
        ReadOptions.checkKeys(writing.keySet(), WRITE_KEYS, command);
        if (!to.isEmpty()) {
            ReadOptions.checkFormat(to, command);
        }
        require(!inputs.isEmpty(), "name at least one input");
        require(output.isEmpty() != directory.isEmpty(), "give either -o OUT or -d DIR");
        require(output.isEmpty() || inputs.size() == 1, "-o takes one input; use -d DIR for several");
        require(directory.isEmpty() || !inputs.contains(Streams.STANDARD), "standard input has no name; use -o");
        String suffix = FileNames.suffix(output);
        require(
                !to.isEmpty()
                        || output.isEmpty()
                        || output.equals(Streams.STANDARD)
                        || suffix.equals(FileNames.suffix(inputs.get(0)))
                        || Arrays.stream(FileKind.values())
                                .anyMatch(kind -> kind.formats().all().stream()
                                        .anyMatch(format -> format.suffixes().contains(suffix))),
                "the name '" + output + "' does not say which format to write; add --to FORMAT");
    }

    private void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new ParameterException(command.commandLine(), otherwise);
        }
    }

    private void listFormats() throws FormatException {
        for (FileKind kind : FileKind.values()) {
            streams.println(kind.formats().kind() + ":");
            for (Format<?> format : kind.formats().all()) {
                String use = !format.canWrite() ? "read" : format.canRead() ? "read, write" : "write";
                streams.println("  %-17s %-12s %s (.%s)"
                        .formatted(format.id(), use, format.title(), String.join(" .", format.suffixes())));
            }
        }
    }
}
