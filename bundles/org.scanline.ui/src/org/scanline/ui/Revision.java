package org.scanline.ui;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.Format;
import org.scanline.formats.Options;
import org.scanline.formats.Severity;
import org.scanline.formats.Text;

/**
 * One state of a document. Typed text is the truth until the value is edited; while that text is unread or broken,
 * the value is the last good one.
 */
final class Revision<T> {
    /** Text as the user typed it, in a format. */
    record Typed(Text text, Format<?> format) {}

    private final Options options;
    private final @Nullable Typed typed;
    private volatile T value;
    private volatile List<Diagnostic> diagnostics;
    private volatile boolean broken;
    private boolean unread;

    private Revision(T value, Options options, List<Diagnostic> diagnostics, @Nullable Typed typed) {
        this.value = value;
        this.options = options;
        this.diagnostics = diagnostics;
        this.typed = typed;
        this.unread = typed != null;
    }

    static <T> Revision<T> read(T value, Options options, List<Diagnostic> warnings) {
        return new Revision<>(value, options, warnings, null);
    }

    Revision<T> with(T edited) {
        return new Revision<>(edited, options, List.of(), null);
    }

    Revision<T> withText(Typed text) {
        Revision<T> next = new Revision<>(value, options, diagnostics, text);
        next.broken = broken;
        return next;
    }

    T value() {
        return value;
    }

    Options options() {
        return options;
    }

    List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    private Optional<Diagnostic> error() {
        return diagnostics.stream()
                .filter(diagnostic -> diagnostic.severity() == Severity.ERROR)
                .findFirst();
    }

    Optional<Text> textIn(Format<?> format) {
        return Optional.ofNullable(typed)
                .filter(text -> text.format() == format)
                .map(Typed::text);
    }

    /** The error that kept the typed text from being read. */
    Optional<Diagnostic> failure() {
        return broken ? error() : Optional.empty();
    }

    boolean isUnread() {
        return unread;
    }

    /** Takes what came of reading the typed text. */
    void settle(T readValue, List<Diagnostic> found, boolean failed) {
        broken = failed;
        value = readValue;
        diagnostics = found;
        unread = false;
    }
}
