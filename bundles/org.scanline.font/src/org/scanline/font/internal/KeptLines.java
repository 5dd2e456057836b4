package org.scanline.font.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The lines of a header as the file spelt them, each under the key of what it states. A writer compares what it would
 * have written for the font as read with what it would write now, and touches only the lines that differ.
 */
public record KeptLines(List<Line> lines) {
    public static final KeptLines NONE = new KeptLines(List.of());

    /** The key of lines that state nothing. */
    public static final String OTHER = "";

    /** One statement; its text has its line ends. */
    public record Line(String key, String text) {}

    public KeptLines {
        lines = List.copyOf(lines);
    }

    /** Turns text into lines that each start with a prefix, so that no line break in it ends a comment. */
    public static String prefixed(String prefix, List<String> texts, String lineEnd) {
        StringBuilder out = new StringBuilder();
        for (String text : texts) {
            for (String line : text.split("\\R", -1)) {
                out.append((prefix + line).stripTrailing()).append(lineEnd);
            }
        }
        return out.toString();
    }

    /** Replaces and removes the lines whose statements changed; new ones go before the anchor, else to the end. */
    public KeptLines updated(Map<String, String> before, Map<String, String> after, String anchor) {
        Set<String> placed = new HashSet<>();
        List<Line> result = new ArrayList<>();
        int insertion = -1;
        for (Line line : lines) {
            if (insertion < 0 && line.key.equals(anchor)) {
                insertion = result.size();
            }
            String now = after.get(line.key);
            if (Objects.equals(before.get(line.key), now)) {
                result.add(line);
            } else if (now != null && placed.add(line.key)) {
                result.add(new Line(line.key, now));
            }
        }
        List<Line> added = new ArrayList<>();
        after.forEach((key, text) -> {
            if (!placed.contains(key) && !text.equals(before.get(key))) {
                added.add(new Line(key, text));
            }
        });
        result.addAll(insertion < 0 ? result.size() : insertion, added);
        return new KeptLines(result);
    }

    public KeptLines without(Set<String> keys) {
        return new KeptLines(
                lines.stream().filter(line -> !keys.contains(line.key)).toList());
    }

    public void appendTo(TextOutput out) {
        for (Line line : lines) {
            if (!line.text.isEmpty()) {
                out.finishLine().append(line.text);
            }
        }
    }
}
