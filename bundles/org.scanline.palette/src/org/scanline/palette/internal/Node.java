package org.scanline.palette.internal;

import java.util.Map;
import java.util.Optional;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Source;

/**
 * A value of a JSON, YAML or XML file, with its place in the text.
 *
 * @param word a scalar's value; its start is that of the whole node
 * @param end the index after the node's last character
 * @param members of a mapping, by key, or of a list, by position
 */
record Node(Word word, int end, Map<String, Node> members) {
    static Node scalar(String value, int start, int end) {
        return new Node(new Word(value, start), end, Map.of());
    }

    static Node container(int start, int end, Map<String, Node> members) {
        return new Node(new Word("", start), end, members);
    }

    static FormatException tooDeep(Source source, int at) {
        return source.error(source.text().placeOf(at), "values are nested more than " + Limits.NESTING + " deep");
    }

    String text() {
        return word.text();
    }

    int start() {
        return word.start();
    }

    /** Keys match in any case. */
    Optional<Node> get(String key) {
        return members.entrySet().stream()
                .filter(member -> member.getKey().equalsIgnoreCase(key))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    void replace(Patch patch, String replacement) {
        patch.replace(start(), end, replacement);
    }
}
