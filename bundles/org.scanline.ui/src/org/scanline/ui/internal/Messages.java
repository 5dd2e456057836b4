package org.scanline.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.Place;

/** Puts what formats report into sentences for a window. */
public final class Messages {
    private Messages() {}

    /** The place and the cause; the file too, if it is not the one on show. */
    public static String of(Diagnostic diagnostic, Path shown) {
        String where = diagnostic.file().equals(shown.toString()) ? "" : "in " + diagnostic.file();
        String at = "";
        if (diagnostic.place() instanceof Place.Line line) {
            at = "line " + line.line() + ", column " + line.column();
        } else if (diagnostic.place() instanceof Place.Offset offset) {
            at = "byte " + offset.offset();
        }
        String place = where.isEmpty() || at.isEmpty() ? where + at : where + ", " + at;
        String text = place.isEmpty() ? diagnostic.message() : place + ": " + diagnostic.message();
        return Character.toUpperCase(text.charAt(0)) + text.substring(1) + (text.endsWith("?") ? "" : ".");
    }

    public static String bullets(List<String> items) {
        return items.stream().map(item -> "• " + item).collect(Collectors.joining("\n"));
    }
}
