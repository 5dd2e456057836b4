package org.scanline.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.scanline.deploy.transfer.Import;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes a project from a system's settings. */
@Command(
        name = "import",
        description = "Make a project from a system's settings, with copies of the fonts and keymaps that they name.",
        footer = "%nThe files are read, never run. 'scanline import -d DIR /' takes this machine's settings.")
final class ImportCommand implements Callable<Integer> {
    private final Streams streams;

    @Mixin
    private TargetOption target = new TargetOption();

    @Option(
            names = {"-d", "--directory"},
            required = true,
            paramLabel = "DIR",
            description = "The project's folder. No file in it is replaced.")
    private String directory = "";

    @Option(
            names = "--root",
            paramLabel = "DIR",
            description = "Where the paths in the settings start, such as a mounted disk.")
    private String root = "";

    @Parameters(
            paramLabel = "INPUT",
            arity = "1..*",
            description = "Files such as rc.conf or vconsole.conf, an export, or a system's root folder.")
    private List<String> inputs = new ArrayList<>();

    ImportCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws FormatException {
        List<Path> paths = new ArrayList<>();
        for (String input : inputs) {
            paths.add(FileNames.path(input));
        }
        Import project = Import.of(
                paths, root.isEmpty() ? Optional.empty() : Optional.of(FileNames.path(root)), target.system());
        project.warnings().forEach(streams::report);
        Path configuration = project.writeTo(FileNames.path(directory));
        streams.println("Imported the settings of " + project.target().title() + " as " + configuration);
        return Batch.DONE;
    }
}
