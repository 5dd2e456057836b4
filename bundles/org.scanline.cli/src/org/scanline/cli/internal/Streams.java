package org.scanline.cli.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.formats.SafeFiles;
import org.scanline.formats.Source;

/** A subcommand's files and standard streams. The file name {@code -} is standard input or output. Thread-safe. */
public final class Streams {
    static final String STANDARD = "-";

    private static final String ERASE_LINE = "\r\u001B[K";
    private static final long PROGRESS_PAUSE_NANOS = 250_000_000;

    private final InputStream in;
    private final OutputStream out;
    private final PrintWriter err;
    private final boolean showsProgress;
    private long lastProgress = System.nanoTime();
    private boolean progressOnScreen;

    public Streams(InputStream in, OutputStream out, OutputStream err, boolean showsProgress) {
        this.in = in;
        this.out = new BufferedOutputStream(out);
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
        this.showsProgress = showsProgress;
    }

    /** A whole input, unpacked. */
    Source read(String name) throws FormatException {
        return name.equals(STANDARD) ? Source.read(name, in) : Source.open(FileNames.path(name));
    }

    /** An input that is too long to hold. The caller closes it. */
    InputStream open(String name) throws FormatException {
        try {
            return name.equals(STANDARD) ? in : Files.newInputStream(FileNames.path(name));
        } catch (IOException e) {
            throw FormatException.cannot("read", name, e);
        }
    }

    /** Replaces a file atomically, or adds to standard output. */
    void write(String name, byte[] bytes) throws FormatException {
        if (!name.equals(STANDARD)) {
            SafeFiles.write(FileNames.path(name), bytes);
            return;
        }
        synchronized (this) {
            try {
                eraseProgress();
                out.write(bytes);
                out.flush();
            } catch (IOException e) {
                throw FormatException.cannot("write", "standard output", e);
            }
        }
    }

    /** Adds a line of UTF-8 to standard output. */
    void println(String line) throws FormatException {
        write(STANDARD, (line + "\n").getBytes(StandardCharsets.UTF_8));
    }

    void report(Diagnostic diagnostic) {
        tell(diagnostic.toString());
    }

    /** Adds a line to standard error. */
    synchronized void tell(String line) {
        eraseProgress();
        err.println(line);
    }

    /** Shows how far a job is: only on a terminal, and only once the job has taken a while. */
    synchronized void progress(String state) {
        if (showsProgress && System.nanoTime() - lastProgress > PROGRESS_PAUSE_NANOS) {
            lastProgress = System.nanoTime();
            progressOnScreen = true;
            err.print(ERASE_LINE + state);
            err.flush();
        }
    }

    synchronized void eraseProgress() {
        if (progressOnScreen) {
            progressOnScreen = false;
            err.print(ERASE_LINE);
            err.flush();
        }
    }

    PrintWriter outWriter() {
        return new PrintWriter(out, true, StandardCharsets.UTF_8);
    }

    PrintWriter errWriter() {
        return err;
    }
}
