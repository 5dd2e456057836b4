package org.scanline.keymap.internal.linux;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.keymap.Flaw;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.linux.KmapLexer.Word;

/** The chain of files that are being read, which keeps includes free of cycles and within the limits. */
final class OpenFiles {
    private static final int MAX_INCLUDES = 1000;

    private final Deque<KeymapText> open = new ArrayDeque<>();
    private int includeCount;
    private int size;

    void enter(KeymapText file) {
        open.addLast(file);
        size += file.content().length();
    }

    void leave() {
        open.removeLast();
    }

    /** Fails at the name in the innermost file unless that file may include this one. */
    void admit(KeymapText included, Word name) throws FormatException {
        Optional<Path> identity = Includes.identity(included);
        List<String> cycle = open.stream()
                .dropWhile(outer -> !Includes.identity(outer).equals(identity))
                .map(outer -> FileNames.unpackedName(outer.name()))
                .toList();
        if (!cycle.isEmpty()) {
            throw refusal(name, "the includes form a cycle: " + String.join(" → ", cycle) + " → " + cycle.get(0));
        }
        if (open.size() >= Limits.INCLUDE_DEPTH) {
            throw refusal(name, "the includes are nested more than " + Limits.INCLUDE_DEPTH + " files deep");
        }
        if (++includeCount > MAX_INCLUDES || size + included.content().length() > KeymapText.MAX_BYTES) {
            throw refusal(
                    name,
                    "the includes exceed the limit of %d files or %d MiB in all"
                            .formatted(MAX_INCLUDES, KeymapText.MAX_BYTES >> 20));
        }
    }

    private FormatException refusal(Word name, String message) {
        return open.getLast().error(Flaw.Kind.INCLUDE, name.span().start(), message);
    }
}
