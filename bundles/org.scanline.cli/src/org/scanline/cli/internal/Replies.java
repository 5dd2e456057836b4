package org.scanline.cli.internal;

import java.io.ByteArrayOutputStream;
import org.scanline.console.Console;
import org.scanline.console.ConsoleListener;
import org.scanline.console.Setup;
import org.scanline.formats.FormatException;

/** Collects what a console sends to its ttys. */
final class Replies implements ConsoleListener {
    /** A stream can ask for replies without end, and nothing reads them meanwhile. */
    private static final int MOST_BYTES = 1 << 20;

    private final ByteArrayOutputStream collected = new ByteArrayOutputStream();

    @Override
    public void input(int screen, byte[] bytes) {
        collected.write(bytes, 0, Math.min(bytes.length, MOST_BYTES - collected.size()));
    }

    /** Powers on a console on which time stands still, and listens to it from then on. */
    Console powerOn(Setup setup) throws FormatException {
        Console console = Console.powerOn(setup, this, () -> 0);
        collected.reset();
        return console;
    }

    byte[] bytes() {
        return collected.toByteArray();
    }
}
