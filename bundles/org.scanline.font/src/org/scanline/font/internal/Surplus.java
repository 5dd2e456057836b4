package org.scanline.font.internal;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import org.scanline.font.FontFormats;
import org.scanline.formats.ByteReader;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;
import org.scanline.formats.Prose;
import org.scanline.formats.Report;
import org.scanline.formats.Severity;

/** Bytes of a binary file that mean nothing to a font, but belong to the file. */
public final class Surplus {
    public static final Surplus NONE = new Surplus(new byte[0]);

    private final byte[] bytes;

    private Surplus(byte[] bytes) {
        this.bytes = bytes;
    }

    public static Surplus read(ByteReader in, long count, String what) throws FormatException {
        return new Surplus(in.bytes(count, what));
    }

    /** Takes the rest of a file that should have ended. */
    public static Surplus atEnd(ByteReader in, Report report) throws FormatException {
        if (in.remaining() > 0) {
            String message = "the font is followed by " + Prose.count(in.remaining(), "stray byte");
            report.add(new Diagnostic(
                    report.file(), Place.offset(in.position()), Severity.WARNING, message, FontFormats.STRAY_BYTES));
        }
        return read(in, in.remaining(), "the end");
    }

    /** The entries of {@link Origin#extras} for these parts of a file. */
    public static List<String> extras(Surplus... parts) {
        int total = Arrays.stream(parts).mapToInt(Surplus::size).sum();
        return total == 0 ? List.of() : List.of(Prose.count(total, "byte") + " around the font");
    }

    public int size() {
        return bytes.length;
    }

    public void writeTo(ByteArrayOutputStream out) {
        out.writeBytes(bytes);
    }
}
