package org.scanline.cli.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.scanline.console.Console;
import org.scanline.formats.FormatException;

/** Carries a stream of any length to a console's front screen. */
final class Tty {
    private static final int CHUNK = 1 << 16;
    private static final byte[] GZIP_SIGNATURE = {0x1F, (byte) 0x8B, 0x08};
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long LOW_BITS = 0x0101010101010101L;

    private final Console console;
    private final int screen;
    private final boolean raw;

    // Both have room for a word more, because they are read and written eight bytes at a time.
    private final byte[] chunk = new byte[CHUNK + Long.BYTES];
    private final byte[] cooked = new byte[2 * CHUNK + Long.BYTES];

    /** Unless raw, it turns LF into CR LF. */
    Tty(Console console, boolean raw) {
        this.console = console;
        this.screen = console.frontScreen();
        this.raw = raw;
    }

    void copy(String name, Streams streams) throws FormatException {
        long total = 0;
        try (InputStream file = streams.open(name);
                InputStream in = unpacked(file)) {
            for (int length = in.read(chunk, 0, CHUNK); length >= 0; length = in.read(chunk, 0, CHUNK)) {
                console.write(screen, raw ? chunk : cooked, 0, raw ? length : cook(length));
                if ((total + length) >> 20 > total >> 20) {
                    streams.progress(name + ": " + (total >> 20) + " MiB");
                }
                total += length;
            }
        } catch (IOException e) {
            throw FormatException.cannot("read", name, e);
        }
    }

    /** No program starts its output with gzip's signature. */
    private static InputStream unpacked(InputStream file) throws IOException {
        byte[] head = file.readNBytes(GZIP_SIGNATURE.length);
        InputStream whole = new SequenceInputStream(new ByteArrayInputStream(head), file);
        return Arrays.equals(head, GZIP_SIGNATURE) ? new GZIPInputStream(whole, CHUNK) : whole;
    }

    /** Going byte by byte would take longer than the emulator does. Returns the new length. */
    private int cook(int length) {
        int out = 0;
        int at = 0;
        while (at < length) {
            long word = (long) WORDS.get(chunk, at);
            WORDS.set(cooked, out, word);
            long zeroAtFeeds = word ^ LOW_BITS * '\n';
            long feeds = zeroAtFeeds - LOW_BITS & ~zeroAtFeeds & LOW_BITS << 7;
            if (feeds == 0 && at + Long.BYTES <= length) {
                // A step of known size lets the processor start on the next word before it has judged this one.
                at += Long.BYTES;
                out += Long.BYTES;
                continue;
            }
            int plain = Math.min(Long.numberOfTrailingZeros(feeds) / Byte.SIZE, length - at);
            at += plain;
            out += plain;
            if (at < length) {
                cooked[out++] = '\r';
                cooked[out++] = chunk[at++];
            }
        }
        return out;
    }
}
