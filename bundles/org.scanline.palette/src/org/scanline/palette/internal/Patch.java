package org.scanline.palette.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.scanline.formats.Text;

/** Changes to a text file, each addressed by where it is in the unchanged text. */
final class Patch {
    private record Change(int start, int end, String replacement) {}

    private final Text text;
    private final List<Change> changes = new ArrayList<>();

    Patch(Text text) {
        this.text = text;
    }

    String original() {
        return text.content();
    }

    void replace(int start, int end, String replacement) {
        changes.add(
                new Change(start, end, replacement.replace("\n", text.style().lineEnd())));
    }

    void insert(int at, String addition) {
        replace(at, at, addition);
    }

    /** Writes hexadecimal digits in the case of those that they replace. */
    void replaceHex(int start, int end, String hex) {
        boolean upper = original().substring(start, end).matches("[^a-z]*[A-F][^a-z]*");
        replace(start, end, upper ? hex.toUpperCase(Locale.ROOT) : hex);
    }

    void appendLines(String lines) {
        String content = original();
        boolean finished = content.isEmpty() || content.endsWith("\n") || content.endsWith("\r");
        insert(content.length(), finished ? lines : "\n" + lines);
    }

    /** The blanks that begin the line in which this index lies. */
    String indentAt(int index) {
        String content = original();
        int start = Math.max(content.lastIndexOf('\n', index), content.lastIndexOf('\r', index)) + 1;
        int end = start;
        while (end < index && Character.isWhitespace(content.charAt(end))) {
            end++;
        }
        return content.substring(start, end);
    }

    byte[] applied() {
        changes.sort(Comparator.comparingInt(Change::start));
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Change change : changes) {
            result.append(original(), done, Math.max(done, change.start())).append(change.replacement());
            done = Math.max(done, change.end());
        }
        return text.style()
                .encode(result.append(original(), done, original().length()).toString());
    }
}
