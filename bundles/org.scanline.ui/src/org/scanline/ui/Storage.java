package org.scanline.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Loaded;
import org.scanline.formats.Options;
import org.scanline.formats.Packing;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.formats.Text;

/** Where and how a document is kept. */
record Storage<T>(Path path, Format<T> format, Packing packing) {
    /** The unpacked bytes of a revision: typed text as it stands, even with errors. */
    byte[] encode(Revision<T> revision, Report report) throws FormatException {
        Optional<Text> typed = revision.textIn(format);
        return typed.isPresent()
                ? typed.get().style().encode(typed.get().content())
                : format.write(revision.value(), revision.options(), report);
    }

    Source source(byte[] content, Options options) throws FormatException {
        return Source.of(path.toString(), content).at(path).with(options);
    }

    Loaded<T> decode(byte[] content, Options options) throws FormatException {
        Report report = newReport();
        T value = format.read(source(content, options), report);
        return new Loaded<>(value, format, packing, report.warnings());
    }

    Report newReport() {
        return new Report(path.toString());
    }
}
