package org.scanline.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.scanline.console.Configuration;
import org.scanline.console.Resolver;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.transfer.Export;
import org.scanline.formats.CodePage;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;
import org.scanline.formats.Severity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Writes a console as the files of a target system. */
@Command(
        name = "export",
        description = "Write a folder with a system's own files, the lines for its settings, and instructions.")
final class ExportCommand implements Callable<Integer> {
    private final Streams streams;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private ConsoleOptions console = new ConsoleOptions();

    @Mixin
    private TargetOption target = new TargetOption();

    @Option(
            names = {"-d", "--directory"},
            required = true,
            paramLabel = "DIR",
            description = "The folder to write. An earlier export in it is replaced.")
    private String directory = "";

    @Option(
            names = "--code-page",
            paramLabel = "NAME",
            description = "For an 8-bit system, convert the font and keymap to this code page.")
    private String codePage = "";

    @Option(names = "--force", description = "Export even if the checks find errors.")
    private boolean force;

    @Option(
            names = {"-n", "--dry-run"},
            description = "List the findings, losses and files, and write nothing.")
    private boolean dryRun;

    ExportCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws FormatException {
        Optional<TargetSystem> chosen = target.system();
        Optional<CodePage> page = CodePage.named(codePage);
        if (page.isEmpty() && !codePage.isEmpty()) {
            throw new ParameterException(spec.commandLine(), CodePage.unknown(codePage));
        }
        Configuration configuration = console.configuration(streams);
        TargetSystem system = chosen.orElseGet(() -> TargetSystem.of(configuration));
        Export export = Export.of(configuration, system, page, Resolver.FILES);
        export.findings().forEach(finding -> streams.tell(finding.toString()));
        export.losses()
                .forEach(loss ->
                        streams.report(new Diagnostic(configuration.name(), Place.NOWHERE, Severity.WARNING, loss)));
        if (export.hasErrors() && !force) {
            throw new FormatException(
                    configuration.name(), Place.NOWHERE, "nothing was exported; mend the errors, or add --force");
        }
        Path folder = FileNames.path(directory);
        if (dryRun) {
            export.requireRoomIn(folder);
            streams.println("Would write " + String.join(", ", export.fileNames()));
        } else {
            export.writeTo(folder);
            streams.println("Exported for " + system.title() + ". See " + folder.resolve(Export.INSTRUCTIONS)
                    + " for how to try it.");
        }
        return Batch.DONE;
    }
}
