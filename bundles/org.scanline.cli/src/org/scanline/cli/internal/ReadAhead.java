package org.scanline.cli.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.scanline.formats.FormatException;

/**
 * Works on the next few inputs in the background, and hands out the results in the inputs' order.
 *
 * @param <R> the result of one input
 */
final class ReadAhead<R> implements AutoCloseable {
    /** The heap that the largest real font needs on its way between two text formats. */
    private static final long BYTES_PER_THREAD = 192L << 20;

    private static final int QUEUED_PER_THREAD = 4;

    private final Iterator<String> waiting;
    private final Work<R> work;
    private final int threads;
    private final ExecutorService pool;
    private final Deque<Future<R>> started = new ArrayDeque<>();

    /**
     * The work on one input.
     *
     * @param <R> its result
     */
    @FunctionalInterface
    interface Work<R> {
        R on(String input) throws FormatException;
    }

    ReadAhead(List<String> inputs, Work<R> work) {
        Runtime runtime = Runtime.getRuntime();
        this.waiting = inputs.iterator();
        this.work = work;
        this.threads =
                (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / BYTES_PER_THREAD));
        this.pool = Executors.newFixedThreadPool(threads);
    }

    R next() throws FormatException {
        while (waiting.hasNext() && started.size() < threads * QUEUED_PER_THREAD) {
            String input = waiting.next();
            started.add(pool.submit(() -> work.on(input)));
        }
        try {
            return started.remove().get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CompletionException(e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof FormatException bad) {
                throw bad;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new CompletionException(e);
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
