package org.scanline.console;

/** Ends a listener's calls when it is closed. */
@FunctionalInterface
public interface Subscription extends AutoCloseable {
    @Override
    void close();
}
