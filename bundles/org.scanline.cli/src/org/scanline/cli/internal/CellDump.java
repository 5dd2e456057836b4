package org.scanline.cli.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.scanline.console.Configuration;
import org.scanline.console.Console;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.console.Size;
import org.scanline.console.Snapshot;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;
import org.scanline.formats.Severity;
import org.scanline.formats.Source;

/**
 * A picture of glyph and attribute pairs: a {@code .bin} file, or what {@code vidcontrol -p} writes.
 *
 * @param size as the header of a dump states it
 */
record CellDump(String name, char[] cells, Optional<Size> size) {
    private static final int[] SIGNATURE = "SCRSHOT_".chars().toArray();
    private static final int HEADER = 10;

    /** BBS art ends in a record of credits, after an end-of-file byte and any comments. */
    private static final int SAUCE = 128;

    static CellDump read(Source source) throws FormatException {
        byte[] bytes = source.bytes();
        int start = 0;
        int end = bytes.length;
        Optional<Size> size = Optional.empty();
        if (source.startsWith(SIGNATURE)) {
            int more = end < HEADER ? 0 : bytes[HEADER - 1] & 0xFF;
            start = HEADER + more;
            if (more < 2 || end < start || bytes[HEADER] == 0 || bytes[HEADER + 1] == 0) {
                throw source.error(Place.offset(SIGNATURE.length), "the dump's header is cut short or damaged");
            }
            size = Optional.of(new Size(bytes[HEADER] & 0xFF, bytes[HEADER + 1] & 0xFF));
        } else {
            end = endBeforeCredits(bytes);
        }
        if ((end - start) % 2 != 0) {
            throw source.error(Place.offset(end - 1), "the last glyph has no attribute; is this a stream, not cells?");
        }
        char[] cells = new char[(end - start) / 2];
        ByteBuffer.wrap(bytes, start, end - start)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asCharBuffer()
                .get(cells);
        return new CellDump(source.name(), cells, size);
    }

    /** The setup at the dump's own size, unless it states one itself or lacks that one. */
    Setup suiting(Setup setup) {
        Configuration configuration = setup.configuration();
        if (size.isEmpty() || configuration.isSet(Setting.SIZE)) {
            return setup;
        }
        return setup.withConfiguration(
                configuration.override(Setting.SIZE, size.get().toString()));
    }

    /** Returns a warning if some of it does not fit. */
    Optional<Diagnostic> showOn(Console console) {
        int screen = console.frontScreen();
        Snapshot blank = console.snapshot(screen);
        int columns = blank.size().columns();
        int width = size.map(Size::columns).orElse(columns);
        char[] shown = blank.cells();
        int lost = 0;
        for (int at = 0; at < cells.length; at++) {
            if (at % width < columns && at / width < blank.size().rows()) {
                shown[at / width * columns + at % width] = cells[at];
            } else {
                lost++;
            }
        }
        console.showCells(screen, lost == 0 && width == columns ? cells : shown);
        String message = lost + " cells do not fit on " + blank.size() + "; choose a larger size with --set size=";
        return lost == 0
                ? Optional.empty()
                : Optional.of(new Diagnostic(name, Place.NOWHERE, Severity.WARNING, message));
    }

    private static int endBeforeCredits(byte[] bytes) {
        int record = bytes.length - SAUCE;
        if (record < 0 || !new String(bytes, record, 5, StandardCharsets.US_ASCII).equals("SAUCE")) {
            return bytes.length;
        }
        int commentLines = bytes[record + 104] & 0xFF;
        int end = Math.max(0, commentLines == 0 ? record : record - 5 - 64 * commentLines);
        return end - end % 2;
    }
}
