package org.scanline.terminal.ui.internal.shell;

import com.pty4j.PtyProcess;
import com.pty4j.WinSize;
import com.pty4j.unix.UnixPtyProcess;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.scanline.console.Size;

/** One program on a pty. Starting, reading and writing have threads of their own, so no call here waits. */
public final class Session {
    /** Small enough that the console is never locked for long. */
    private static final int CHUNK = 8192;

    /** A program that asks for replies and never reads them must not fill the heap. */
    private static final int MOST_PENDING_WRITES = 4096;

    private static final int HANG_UP_MILLIS = 500;

    private static final String FAREWELL = "\r\n[Ended with status %d. Press a key for a new shell.]";

    private final Transcript transcript = new Transcript();
    private final BlockingQueue<byte[]> input = new LinkedBlockingQueue<>(MOST_PENDING_WRITES);
    private final CompletableFuture<PtyProcess> process = new CompletableFuture<>();
    private final Owner owner;
    private volatile Size size;
    private volatile boolean over;

    /** Is told, on the session's threads, what the program does. */
    public interface Owner {
        /** Takes output, and passes it to {@link Session#remember}. Waiting here holds the program up. */
        void output(Session session, byte[] bytes, int count) throws InterruptedException;

        void failed(String reason);
    }

    public Session(Launcher launcher, TerminalType type, Size size, Owner owner) {
        this.owner = owner;
        this.size = size;
        daemon("Console output", () -> run(launcher, type));
    }

    public void send(byte[] bytes) {
        input.offer(bytes);
    }

    public void resize(Size newSize) {
        if (!newSize.equals(size)) {
            size = newSize;
            process.thenAccept(this::tellSize);
        }
    }

    /** Adds to the transcript. The owner calls this under the lock that it holds for {@link #transcript}. */
    public void remember(byte[] bytes, int count) {
        transcript.append(bytes, count);
    }

    public byte[] transcript() {
        return transcript.bytes();
    }

    public boolean isOver() {
        return over;
    }

    /** Hangs up, as closing a terminal does, and kills what does not go by itself. */
    public void close() {
        over = true;
        process.thenAccept(running -> new Thread(() -> end(running), "Console hang-up").start());
    }

    private void run(Launcher launcher, TerminalType type) {
        PtyProcess running;
        try {
            running = launcher.start(type, size);
        } catch (IOException e) {
            over = true;
            owner.failed(String.valueOf(e.getMessage()));
            return;
        }
        process.complete(running);
        tellSize(running);
        Thread writer = daemon("Console input", () -> write(running));
        try {
            read(running);
            int status = running.waitFor();
            over = true;
            byte[] farewell = FAREWELL.formatted(status).getBytes(StandardCharsets.US_ASCII);
            owner.output(this, farewell, farewell.length);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            writer.interrupt();
        }
    }

    private void read(PtyProcess running) throws InterruptedException {
        BracketedPasteFilter filter = new BracketedPasteFilter();
        byte[] raw = new byte[CHUNK];
        byte[] filtered = new byte[CHUNK + BracketedPasteFilter.MOST_HELD];
        try (InputStream in = running.getInputStream()) {
            for (int count = in.read(raw); count >= 0 && !over; count = in.read(raw)) {
                owner.output(this, filtered, filter.filter(raw, count, filtered));
            }
        } catch (IOException e) {
            // This is how some systems say that the other end of the pty was closed.
            over = true;
        }
    }

    private void write(PtyProcess running) {
        try {
            OutputStream out = running.getOutputStream();
            while (true) {
                out.write(input.take());
                out.flush();
            }
        } catch (IOException | InterruptedException e) {
            input.clear();
        }
    }

    private void tellSize(PtyProcess running) {
        try {
            running.setWinSize(new WinSize(size.columns(), size.rows()));
        } catch (IllegalStateException e) {
            // pty4j throws this when the program has ended.
            input.clear();
        }
    }

    private static void end(PtyProcess running) {
        if (!running.isAlive()) {
            return;
        }
        List<ProcessHandle> children = ProcessHandle.of(running.pid()).stream()
                .flatMap(ProcessHandle::descendants)
                .toList();
        if (running instanceof UnixPtyProcess unix) {
            unix.hangup();
        }
        try {
            running.waitFor(HANG_UP_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        children.forEach(ProcessHandle::destroyForcibly);
        if (running.isAlive()) {
            running.destroyForcibly();
        }
    }

    private static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
