package org.scanline.terminal.ui.internal.shell;

import java.nio.charset.StandardCharsets;

/**
 * Removes the requests for bracketed paste, which today's shells send around each prompt without asking terminfo. No
 * console here has that mode, and syscons would print the request's tail.
 */
final class BracketedPasteFilter {
    /** By how many bytes the output can be longer than the input. */
    static final int MOST_HELD = 7;

    private static final byte[] PREFIX = "\033[?2004".getBytes(StandardCharsets.US_ASCII);

    private int matched;

    /** Copies what remains of {@code count} bytes and tells how many that are. A request may be cut anywhere. */
    int filter(byte[] in, int count, byte[] out) {
        int length = 0;
        for (int at = 0; at < count; at++) {
            byte next = in[at];
            if (matched == PREFIX.length && (next == 'h' || next == 'l')) {
                matched = 0;
                continue;
            }
            if (matched == PREFIX.length || matched > 0 && next != PREFIX[matched]) {
                System.arraycopy(PREFIX, 0, out, length, matched);
                length += matched;
                matched = 0;
            }
            if (next == PREFIX[matched]) {
                matched++;
            } else {
                out[length++] = next;
            }
        }
        return length;
    }
}
