package org.scanline.cli.internal;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.scanline.console.Configuration;
import org.scanline.console.Console;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.formats.FormatException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows each input on a console of its own. */
@Command(name = "render", description = "Show streams or screen dumps on a console, as a picture, text or JSON.")
final class RenderCommand implements Callable<Integer> {
    private final Streams streams;

    @Mixin
    private ConsoleOptions console = new ConsoleOptions();

    @Option(names = "--run", paramLabel = "COMMAND", description = "Run one of the driver's tools at power-on.")
    private List<String> commands = new ArrayList<>();

    @Option(names = "--raw", description = "Do not turn LF into CR LF.")
    private boolean raw;

    @Option(
            names = "--from",
            paramLabel = "stream|cells",
            description = "Program output (the default), or glyph and attribute pairs.")
    private Input from = Input.STREAM;

    @Option(names = "--no-cursor", description = "Leave the cursor out of the picture.")
    private boolean noCursor;

    @Option(
            names = "--format",
            paramLabel = "png|text|json",
            description = "By default text on standard output, and png in a file not named .txt or .json.")
    private @Nullable ScreenFormat format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write here, not to standard output.")
    private String output = Streams.STANDARD;

    @Parameters(arity = "1..*", paramLabel = "INPUT", description = "A file, or - for standard input.")
    private List<String> inputs = new ArrayList<>();

    @Spec
    private CommandSpec command = CommandSpec.create();

    private final ByteArrayOutputStream forFile = new ByteArrayOutputStream();

    private enum Input {
        STREAM,
        CELLS
    }

    RenderCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws FormatException {
        ScreenFormat asked = format;
        ScreenFormat chosen = asked == null ? ScreenFormat.forOutput(output) : asked;
        if (chosen == ScreenFormat.PNG && inputs.size() > 1) {
            throw new ParameterException(
                    command.commandLine(), "a picture shows one input; give one, or --format text");
        }
        Configuration configuration = console.configuration(streams);
        if (!commands.isEmpty()) {
            List<String> startup = new ArrayList<>(configuration.list(Setting.STARTUP));
            startup.addAll(commands);
            configuration = configuration.override(Setting.STARTUP, startup);
        }
        Setup setup = ConsoleOptions.load(configuration, streams);
        int status = ConsoleOptions.reportStartup(Console.powerOn(setup), streams);
        status |= Batch.run(streams, inputs, input -> render(input, setup, chosen));
        if (forFile.size() > 0) {
            streams.write(output, forFile.toByteArray());
        }
        return status;
    }

    private void render(String input, Setup setup, ScreenFormat chosen) throws FormatException {
        Replies replies = new Replies();
        Console fresh;
        if (from == Input.CELLS) {
            CellDump dump = CellDump.read(streams.read(input));
            fresh = replies.powerOn(dump.suiting(setup));
            dump.showOn(fresh).ifPresent(streams::report);
        } else {
            fresh = replies.powerOn(setup);
            new Tty(fresh, raw).copy(input, streams);
        }
        fresh.setCursorShown(!noCursor);
        byte[] result = chosen.of(fresh, replies.bytes());
        if (output.equals(Streams.STANDARD)) {
            streams.write(output, result);
        } else {
            forFile.writeBytes(result);
        }
    }
}
