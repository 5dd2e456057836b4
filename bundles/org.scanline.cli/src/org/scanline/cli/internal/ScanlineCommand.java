package org.scanline.cli.internal;

import java.util.List;
import java.util.Optional;
import org.scanline.formats.FormatException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Chooses the subcommand, and turns whatever goes wrong into a message and an exit status. */
public final class ScanlineCommand {
    private static final List<String> SUBCOMMANDS =
            List.of("render", "type", "convert", "info", "check", "fit", "export", "import");

    private static final int WRONG_USAGE = 2;

    private ScanlineCommand() {}

    public static int run(Streams streams, String... arguments) {
        // Describing a subcommand to picocli takes longer than most of them take to run.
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
            subcommand(name, streams).map(CommandLine::new).ifPresent(sub -> {
                sub.getCommandSpec().addOption(help());
                line.addSubcommand(name, sub);
            });
        }
        return line.setOut(streams.outWriter())
                .setErr(streams.errWriter())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((problem, arguments) -> wrongUsage(streams, problem))
                .setExecutionExceptionHandler((problem, command, parsed) -> failed(streams, problem));
    }

    private static Optional<Object> subcommand(String name, Streams streams) {
        String type = Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Command";
        try {
            return Optional.ofNullable(Class.forName("org.scanline.cli.internal." + type)
                    .getDeclaredConstructor(Streams.class)
                    .newInstance(streams));
        } catch (ReflectiveOperationException e) {
            return Optional.empty();
        }
    }

    private static OptionSpec help() {
        return OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build();
    }

    private static int wrongUsage(Streams streams, ParameterException problem) {
        String command = problem.getCommandLine().getCommandSpec().qualifiedName();
        streams.tell(command + ": error: " + problem.getMessage());
        UnmatchedArgumentException.printSuggestions(problem, streams.errWriter());
        streams.tell("Try '" + command + " --help'.");
        return WRONG_USAGE;
    }

    private static int failed(Streams streams, Exception problem) {
        if (problem instanceof FormatException bad) {
            streams.report(bad.diagnostic());
        } else {
            StackTraceElement[] trace = problem.getStackTrace();
            streams.tell("scanline: error: a fault in Scanline, please report it: " + problem
                    + (trace.length > 0 ? " in " + trace[0] : ""));
        }
        return Batch.BAD_INPUT;
    }
}
