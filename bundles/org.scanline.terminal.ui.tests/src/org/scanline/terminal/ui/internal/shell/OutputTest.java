package org.scanline.terminal.ui.internal.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class OutputTest {
    @Test
    void bracketedPasteRequestsGoWhereverTheOutputIsCut() {
        byte[] output = "a\033[?2004hb\033\033[?2004l\033[?20c\033[?2004x".getBytes(StandardCharsets.US_ASCII);
        for (int cut = 0; cut <= output.length; cut++) {
            BracketedPasteFilter filter = new BracketedPasteFilter();
            String kept = pass(filter, Arrays.copyOf(output, cut))
                    + pass(filter, Arrays.copyOfRange(output, cut, output.length));
            assertEquals("ab\033\033[?20c\033[?2004x", kept);
        }
    }

    @Test
    void aFullTranscriptKeepsItsEndAndStartsAtALine() {
        Transcript transcript = new Transcript();
        for (int number = 0; number < Transcript.CAPACITY; number++) {
            byte[] line = ("\nline " + number).getBytes(StandardCharsets.US_ASCII);
            transcript.append(line, line.length);
        }
        String kept = new String(transcript.bytes(), StandardCharsets.US_ASCII);
        assertTrue(kept.startsWith("\nline "));
        assertTrue(kept.endsWith("\nline " + (Transcript.CAPACITY - 1)));
        assertTrue(kept.length() <= Transcript.CAPACITY);
    }

    private static String pass(BracketedPasteFilter filter, byte[] in) {
        byte[] out = new byte[in.length + BracketedPasteFilter.MOST_HELD];
        return new String(out, 0, filter.filter(in, in.length, out), StandardCharsets.US_ASCII);
    }
}
