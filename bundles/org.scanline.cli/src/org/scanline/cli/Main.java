package org.scanline.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import org.scanline.cli.internal.ScanlineCommand;
import org.scanline.cli.internal.Streams;

/** Runs a subcommand. The exit status is 0 when done, 1 for bad input and 2 for wrong usage. */
public final class Main {
    /** Set by the start script, because Java 17 cannot tell whether standard error is a terminal. */
    private static final String PROGRESS = "scanline.progress";

    private Main() {}

    public static void main(String[] arguments) {
        Streams streams = new Streams(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean(PROGRESS));
        System.exit(ScanlineCommand.run(streams, arguments));
    }

    /** Runs a subcommand inside another program, and returns its exit status. */
    public static int run(InputStream in, OutputStream out, OutputStream err, String... arguments) {
        return ScanlineCommand.run(new Streams(in, out, err, false), arguments);
    }
}
