package org.scanline.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.scanline.formats.FormatException;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Turns whatever goes wrong into a message and an exit status. A lambda of one of picocli's interfaces would keep
 * picocli out of the class archive, and so slow every start.
 */
final class Complaints implements IParameterExceptionHandler, IExecutionExceptionHandler {
    private static final int WRONG_USAGE = 2;

    private final Streams streams;

    Complaints(Streams streams) {
        this.streams = streams;
    }

    @Override
    @NonNullByDefault({})
    public int handleParseException(ParameterException problem, String[] arguments) {
        String command = problem.getCommandLine().getCommandSpec().qualifiedName();
        streams.tell(command + ": error: " + problem.getMessage());
        UnmatchedArgumentException.printSuggestions(problem, streams.errWriter());
        streams.tell("Try '" + command + " --help'.");
        return WRONG_USAGE;
    }

    @Override
    @NonNullByDefault({})
    public int handleExecutionException(Exception problem, CommandLine command, ParseResult parsed) {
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
