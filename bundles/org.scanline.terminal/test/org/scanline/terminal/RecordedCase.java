package org.scanline.terminal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.DynamicTest;

/**
 * What an original driver made of some input. Each dialect's {@code recorded.tsv.gz} has one case a line: name,
 * options, columns, rows, input, cells, cursor row, cursor column, reply and text, with all bytes in base64.
 */
public record RecordedCase(
        String name,
        List<String> options,
        int columns,
        int rows,
        byte[] input,
        byte[] cells,
        List<Integer> cursor,
        String reply,
        String text) {

    /** One test for each case that is stored beside a test class. */
    public static Stream<DynamicTest> beside(Class<?> test, Consumer<RecordedCase> check) throws IOException {
        try (InputStream packed = test.getResourceAsStream("recorded.tsv.gz");
                InputStream in = new GZIPInputStream(packed)) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(RecordedCase::parse)
                    .map(recorded -> DynamicTest.dynamicTest(recorded.name(), () -> check.accept(recorded)));
        }
    }

    private static RecordedCase parse(String line) {
        String[] fields = line.split("\t", -1);
        Base64.Decoder base64 = Base64.getDecoder();
        return new RecordedCase(
                fields[0],
                List.of(fields[1].split(" ")),
                Integer.parseInt(fields[2]),
                Integer.parseInt(fields[3]),
                base64.decode(fields[4]),
                base64.decode(fields[5]),
                List.of(Integer.valueOf(fields[6]), Integer.valueOf(fields[7])),
                new String(base64.decode(fields[8]), ISO_8859_1),
                new String(base64.decode(fields[9]), UTF_8));
    }

    /** Writes the input to a fresh terminal and compares its cells and cursor. */
    public void replayOn(Terminal terminal) {
        terminal.write(input);
        char[] expected = new char[columns * rows];
        ByteBuffer.wrap(cells).order(ByteOrder.LITTLE_ENDIAN).asCharBuffer().get(expected);
        assertArrayEquals(expected, Terminals.cells(terminal), name);
        assertEquals(cursor, Terminals.cursor(terminal), name);
    }
}
