package org.scanline.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.UnicodeTables;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Severity;
import org.scanline.formats.Source;

/**
 * Turns inputs into the bytes of their outputs, and touches no file or stream: so several can run at once.
 *
 * @param table a Unicode table to give to fonts
 */
record Conversion(Destination destination, Options options, Optional<Source> table, boolean strict) {
    /** An output, and the warnings to show with it. */
    static final class Result {
        private final String name;
        private final byte[] bytes;
        private final List<Diagnostic> notes;

        private Result(String name, byte[] bytes, List<Diagnostic> notes) {
            this.name = name;
            this.bytes = bytes;
            this.notes = notes;
        }

        String name() {
            return name;
        }

        byte[] bytes() {
            return bytes;
        }

        List<Diagnostic> notes() {
            return notes;
        }
    }

    <T> Result of(Input<T> input) throws FormatException {
        Format<T> format = destination.formatFor(input);
        String name = destination.nameFor(input, format);
        List<Diagnostic> notes = new ArrayList<>(input.loaded().warnings());
        for (Diagnostic note : notes) {
            if (note.severity() == Severity.ERROR) {
                throw new FormatException(note);
            }
        }
        Report report = new Report(name);
        byte[] bytes = table.isPresent()
                ? writeWithTable(input, format.id(), report, notes)
                : format.write(input.loaded().value(), options, report);
        String from = input.source().name();
        if (strict && !report.losses().isEmpty()) {
            throw new FormatException(
                    from,
                    Place.NOWHERE,
                    "writing " + format.id() + " would drop " + String.join("; ", report.losses())
                            + "; choose another format, or leave out --strict");
        }
        notes.addAll(report.warnings());
        for (String loss : report.losses()) {
            notes.add(
                    new Diagnostic(from, Place.NOWHERE, Severity.WARNING, "writing " + format.id() + " drops " + loss));
        }
        return new Result(name, destination.packingFor(input, format, name).pack(bytes), notes);
    }

    private byte[] writeWithTable(Input<?> input, String formatId, Report report, List<Diagnostic> notes)
            throws FormatException {
        if (!(input.loaded().value() instanceof BitmapFont font)) {
            throw input.source()
                    .error(
                            Place.NOWHERE,
                            "--table is for fonts, and this is a "
                                    + input.kind().kind());
        }
        Report reading = new Report(table.get().name());
        BitmapFont mapped = UnicodeTables.apply(font, table.get(), reading);
        notes.addAll(reading.warnings());
        return FontFormats.ALL.byId(formatId).orElseThrow().write(mapped, options, report);
    }
}
