package org.scanline.cli.internal;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Chooses the subcommand and runs it. */
public final class ScanlineCommand {
    private static final List<String> SUBCOMMANDS =
            List.of("render", "type", "convert", "info", "check", "fit", "export", "import");

    private ScanlineCommand() {}

    public static int run(Streams streams, String... arguments) {
        // Describing a subcommand to picocli takes longer than most of them take to run.
        // It would also load the classes of dates and SQL, for options of types that none here has.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        boolean named = arguments.length > 0 && SUBCOMMANDS.contains(arguments[0]);
        try {
            return commandLine(streams, named ? List.of(arguments[0]) : SUBCOMMANDS)
                    .execute(arguments);
        } catch (OutOfMemoryError e) {
            streams.tell("scanline: error: out of memory; allow more with SCANLINE_JAVA_OPTIONS=-Xmx2g");
            return Batch.BAD_INPUT;
        } finally {
            streams.eraseProgress();
        }
    }

    private static CommandLine commandLine(Streams streams, List<String> subcommands) {
        CommandSpec root = CommandSpec.create().name("scanline").version("Scanline 1.0.0");
        root.usageMessage()
                .customSynopsis("scanline [FILE...]", "       scanline COMMAND [ARGUMENT...]")
                .description("Edit, preview, check and convert text-console fonts, keymaps and palettes."
                        + " Without a command, opens the workbench on the files given.");
        root.addOption(help());
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        CommandLine line = new CommandLine(root);
        for (String name : subcommands) {
            CommandLine sub = new CommandLine(subcommand(name, streams));
            sub.getCommandSpec().addOption(help());
            line.addSubcommand(name, sub);
        }
        Complaints complaints = new Complaints(streams);
        return line.setOut(streams.outWriter())
                .setErr(streams.errWriter())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(complaints)
                .setExecutionExceptionHandler(complaints);
    }

    private static Object subcommand(String name, Streams streams) {
        return switch (name) {
            case "render" -> new RenderCommand(streams);
            case "type" -> new TypeCommand(streams);
            case "convert" -> new ConvertCommand(streams);
            case "info" -> new InfoCommand(streams);
            case "check" -> new CheckCommand(streams);
            case "fit" -> new FitCommand(streams);
            case "export" -> new ExportCommand(streams);
            case "import" -> new ImportCommand(streams);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static OptionSpec help() {
        return OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build();
    }
}
