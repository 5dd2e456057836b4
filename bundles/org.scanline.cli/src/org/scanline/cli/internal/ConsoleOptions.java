package org.scanline.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.scanline.console.Configuration;
import org.scanline.console.Console;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.console.ToolResult;
import org.scanline.formats.FormatException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that describe a console: a configuration file, and overrides of its keys. */
final class ConsoleOptions {
    @Option(
            names = {"-c", "--config"},
            paramLabel = "FILE",
            description = "Read this .console file.")
    private @Nullable String file;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Override a key, such as size=80x50.")
    private List<String> overrides = new ArrayList<>();

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command = CommandSpec.create();

    Configuration configuration(Streams streams) throws FormatException {
        String name = file;
        Configuration configuration = name == null ? Configuration.DEFAULT : Configuration.read(streams.read(name));
        for (String override : overrides) {
            int equals = override.indexOf('=');
            if (equals < 1) {
                throw new ParameterException(command.commandLine(), "--set takes KEY=VALUE, not '" + override + "'");
            }
            configuration =
                    configuration.override(override.substring(0, equals).strip(), override.substring(equals + 1));
        }
        return configuration;
    }

    /** Loads a configuration's files, and prints what they were warned about. */
    static Setup load(Configuration configuration, Streams streams) throws FormatException {
        Setup setup = Setup.load(configuration);
        setup.warnings().forEach(streams::report);
        return setup;
    }

    /** Prints the output of a console's startup commands to standard error, and returns the exit status they lead to. */
    static int reportStartup(Console console, Streams streams) {
        int status = Batch.DONE;
        for (ToolResult result : console.startupResults()) {
            streams.errWriter().append(result.text()).flush();
            if (result.status() != 0) {
                String message = "the command '" + result.command() + "' failed";
                streams.report(console.setup()
                        .configuration()
                        .error(Setting.STARTUP, message)
                        .diagnostic());
                status = Batch.BAD_INPUT;
            }
        }
        return status;
    }
}
