package org.scanline.keymap.internal.keycap;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.scanline.formats.FormatException;
import org.scanline.keymap.Flaw;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.Span;

/** One logical line of a keycap file, cut into its fields. */
final class Entry {
    /** Sixty times what {@code kcon} can read. */
    private static final int MAX_LENGTH = 1 << 16;

    private static final Pattern CONTINUATION = Pattern.compile("\\\\\r?\n");
    private static final Pattern FIELD = Pattern.compile(":\\h*+(?![:]|\\z)([^:#=@]*+)([#=@]?)([^:]*+)");

    /**
     * What stands between two colons.
     *
     * @param mark {@code #} before a number, {@code =} before a string, {@code @} for a cancellation, else empty
     * @param value as it is written, up to the next colon
     * @param start the index of the name in the logical line
     */
    record Field(Entry entry, String name, String mark, String value, int start) {
        int offset() {
            return entry.offsets[start];
        }

        /** A string may run on past the colon that ends its field. */
        Escapes.Decoded string(IntUnaryOperator byteOf) {
            return Escapes.decode(entry.line, start + name.length() + 1, byteOf);
        }

        /** Where the field is in the file. It ends with its line, and includes a run-on that is no field itself. */
        Span span() {
            int end = start + text().length();
            int runOnEnd = mark.equals("=") ? string(code -> code).end() : end;
            end = entry.line.substring(end, runOnEnd).matches("[^=#]*") ? runOnEnd : end;
            int last = start;
            while (last + 1 < end && entry.offsets[last + 1] == entry.offsets[last] + 1) {
                last++;
            }
            return new Span(offset(), entry.offsets[last] + 1);
        }

        String text() {
            return name + mark + value;
        }

        /** Whether a line was continued in the middle of the field. */
        boolean isBroken() {
            int last = start + text().length() - 1;
            return entry.offsets[last] - offset() > last - start;
        }
    }

    private final Span span;
    private final String line;
    /** The offset in the file of each character of the line. */
    private final int[] offsets;

    private final List<Field> fields = new ArrayList<>();

    Entry(KeymapText file, Span span) throws FormatException {
        if (span.end() - span.start() > MAX_LENGTH) {
            throw file.error(
                    Flaw.Kind.OUT_OF_RANGE,
                    span.start(),
                    "the entry is longer than the limit of " + (MAX_LENGTH >> 10) + " KiB");
        }
        this.span = span;
        String text = file.scanned();
        BitSet joints = new BitSet();
        CONTINUATION
                .matcher(text)
                .region(span.start(), span.end())
                .results()
                .forEach(joint -> joints.set(joint.start() - span.start(), joint.end() - span.start()));
        this.offsets = IntStream.range(span.start(), span.end())
                .filter(at -> !joints.get(at - span.start()))
                .toArray();
        this.line = new String(IntStream.of(offsets).map(text::charAt).toArray(), 0, offsets.length);
        for (Matcher field = FIELD.matcher(line); field.find(); ) {
            int start = field.start() + 1;
            fields.add(new Field(this, line.substring(start, field.end(1)), field.group(2), field.group(3), start));
        }
    }

    Span span() {
        return span;
    }

    /** In bytes, once its lines are joined. */
    int length() {
        return line.length();
    }

    /** Without those that are blank. */
    List<Field> fields() {
        return fields;
    }

    /** The {@code tc=} that counts, which is one in the last place. */
    Optional<Field> continuation() {
        return fields.stream()
                .skip(Math.max(0, fields.size() - 1))
                .filter(last -> last.name().equals("tc") && last.mark().equals("="))
                .findFirst();
    }

    /** The offset after the last thing in the entry that is not a colon or a blank. */
    int end() {
        int last = line.length() - 1;
        while (last > 0 && ": \t".indexOf(line.charAt(last)) >= 0) {
            last--;
        }
        return fields.isEmpty()
                ? offsets[last] + 1
                : fields.get(fields.size() - 1).span().end();
    }
}
