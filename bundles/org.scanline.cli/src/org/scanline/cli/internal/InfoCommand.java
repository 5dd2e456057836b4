package org.scanline.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Says what files are. */
@Command(name = "info", description = "Say what each file is: a font, keymap, palette, screen map or configuration.")
final class InfoCommand implements Callable<Integer> {
    private final Streams streams;

    @Spec
    private CommandSpec command = CommandSpec.create();

    @Option(names = "--json", description = "Print one JSON object for each file, each on a line.")
    private boolean json;

    @Mixin
    private ReadOptions reading = new ReadOptions();

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The files; - is standard input.")
    private List<String> files = new ArrayList<>();

    InfoCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        reading.check(command);
        return new InfoPrinter(streams, reading, json).print(files);
    }
}
