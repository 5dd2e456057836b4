package org.scanline.formats.internal;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Place;
import org.scanline.formats.Text;

/** Reads one uuencoded text, noting the habits of the encoder that wrote it. */
final class Uudecoder {
    private static final int LONGEST_PREAMBLE = 1 << 16;
    /** A full line has more than 60 characters, and up to two that end it. */
    private static final int MOST_LINE_ENDS = Limits.FILE_BYTES / 30;

    private static final String BEGIN = "begin ";
    private static final String BEGIN_IN_UTF_16 = "b\0e\0g\0i\0n\0 ";
    private static final String BEGIN_LINE = "begin +[0-7]{1,6} +\\S.*";

    private final String file;
    private final Text text;
    private final ByteArrayOutputStream content = new ByteArrayOutputStream();
    private int lineBytes;
    private char zero = '`';
    private int lastGroup;

    Uudecoder(String file, Text text) {
        this.file = file;
        this.text = text;
    }

    /** A cheap first look, since every file that is opened comes past here. */
    static boolean isCalledFor(byte[] bytes) {
        String raw = new String(bytes, 0, Math.min(bytes.length, LONGEST_PREAMBLE), StandardCharsets.ISO_8859_1);
        if (!raw.contains(BEGIN) && !raw.contains(BEGIN_IN_UTF_16)) {
            return false;
        }
        String head = Text.decode(Arrays.copyOf(bytes, Math.min(bytes.length, LONGEST_PREAMBLE)))
                .content();
        int at = head.startsWith(BEGIN) ? 0 : Math.max(head.indexOf("\n" + BEGIN), head.indexOf("\r" + BEGIN));
        return at >= 0 && head.lastIndexOf('\0', at) < 0;
    }

    Optional<Unwrapped> decode() throws FormatException {
        if (text.content().chars().filter(c -> c == '\n' || c == '\r').count() > MOST_LINE_ENDS) {
            throw new FormatException(
                    file, Place.NOWHERE, "there are more lines than any uuencoded file within the limit has");
        }
        List<Text.Line> lines = text.lines();
        int first = 0;
        while (first < lines.size() && !lines.get(first).text().matches(BEGIN_LINE)) {
            first++;
        }
        if (first == lines.size()) {
            return Optional.empty();
        }
        first++;
        int dataEnd = first;
        for (int i = first; i < lines.size(); i++) {
            Text.Line line = lines.get(i);
            if (line.text().strip().equals("end")) {
                String before = text.content().substring(0, lines.get(first).offset());
                String after = text.content().substring(lines.get(dataEnd).offset());
                int perLine =
                        lineBytes == content.size() ? Math.max(lineBytes, Uuencoding.USUAL_LINE_BYTES) : lineBytes;
                Uuencoding habits = new Uuencoding(text.style(), before, after, perLine, zero, lastGroup);
                return Optional.of(new Unwrapped(habits, content.toByteArray()));
            }
            if (decode(line)) {
                dataEnd = i + 1;
            }
        }
        throw new FormatException(
                file, Place.line(lines.size(), 1), "the uuencoded data has no 'end' line; the file is cut short");
    }

    /** Tells whether the line held any data. */
    private boolean decode(Text.Line line) throws FormatException {
        int count = line.text().isBlank() ? 0 : sixBits(line, 0);
        for (int done = 0; done < count; done += 3) {
            lastGroup = 0;
            for (int i = 0; i < 4; i++) {
                lastGroup = lastGroup << 6 | sixBits(line, 1 + done / 3 * 4 + i);
            }
            for (int i = 0; i < 3 && done + i < count; i++) {
                content.write(lastGroup >> 16 - 8 * i);
            }
        }
        lineBytes = Math.max(lineBytes, count);
        return count > 0;
    }

    private int sixBits(Text.Line line, int index) throws FormatException {
        if (index >= line.text().length()) {
            // Editors strip trailing spaces, which are data only where spaces stand for zero.
            if (text.content().indexOf('`', line.offset()) >= 0 || line.end().isEmpty()) {
                throw new FormatException(file, line.place(index), "this uuencoded line is shorter than it says");
            }
            return 0;
        }
        char c = line.text().charAt(index);
        if (c < ' ' || c > '`') {
            throw new FormatException(
                    file, line.place(index), String.format("U+%04X cannot occur in uuencoded data", (int) c));
        }
        if (c == ' ') {
            zero = c;
        }
        return c - ' ' & 63;
    }
}
