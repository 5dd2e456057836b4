package org.scanline.keymap.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Changes to a text, all in terms of its present offsets. They must not overlap. */
public final class TextEdit {
    private record Change(Span span, String replacement) {}

    private final KeymapText file;
    private final List<Change> changes = new ArrayList<>();
    private boolean lastLineEnded;

    TextEdit(KeymapText file) {
        this.file = file;
        this.lastLineEnded = file.scanned().isEmpty() || file.scanned().endsWith("\n");
    }

    public TextEdit replace(Span span, String replacement) {
        changes.add(new Change(span, replacement.replace("\n", file.lineEnd())));
        return this;
    }

    /** Replaces a word of a table, using the spaces after it to keep the next word in its place. */
    public TextEdit replaceAligned(Span span, String word) {
        String text = file.scanned();
        int end = span.end();
        while (end < text.length() && text.charAt(end) == ' ') {
            end++;
        }
        boolean glued = span.start() > 0 && Character.isLetterOrDigit(text.charAt(span.start() - 1));
        String separated = glued ? " " + word : word;
        if (end == text.length() || Character.isWhitespace(text.charAt(end))) {
            return replace(span, separated);
        }
        int spaces = end - span.end() == 1 && span.end() - span.start() < 6
                ? 1
                : Math.max(1, end - span.start() - separated.length());
        return replace(new Span(span.start(), end), separated + " ".repeat(spaces));
    }

    public TextEdit insert(int offset, String text) {
        return replace(new Span(offset, offset), text);
    }

    /** Adds a line before the one that starts at the offset, or at the end of the text. */
    public TextEdit insertLine(int offset, String line) {
        boolean unfinished = offset == file.scanned().length() && !lastLineEnded;
        lastLineEnded |= unfinished;
        return insert(offset, (unfinished ? "\n" : "") + line + "\n");
    }

    public TextEdit appendLine(String line) {
        return insertLine(file.scanned().length(), line);
    }

    public KeymapText apply() {
        String old = file.content();
        StringBuilder content = new StringBuilder();
        int copied = 0;
        changes.sort(Comparator.<Change>comparingInt(change -> change.span().start())
                .thenComparingInt(change -> change.span().end()));
        for (Change change : changes) {
            content.append(old, copied, change.span().start()).append(change.replacement());
            copied = change.span().end();
        }
        return file.withContent(content.append(old, copied, old.length()).toString());
    }
}
