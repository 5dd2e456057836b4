package org.scanline.keymap.internal.keycap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Place;
import org.scanline.formats.Suggestions;
import org.scanline.keymap.Flaw;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.Span;

/** The entries of a keycap file. Only those that are asked for are taken apart. */
final class Database {
    private static final int MAX_HOPS = 32;

    private final KeymapText file;
    private final List<Span> entries = new ArrayList<>();
    /** The starts of the lines of fields that follow an entry but are not joined to it, by the end of that entry. */
    private final Map<Integer, Integer> strays = new HashMap<>();

    Database(KeymapText file) {
        this.file = file;
        String text = file.scanned();
        int start = 0;
        int previousEnd = -1;
        while (start < text.length()) {
            int end = logicalEnd(start);
            String line = text.substring(start, end).strip();
            if (line.startsWith(":")) {
                strays.putIfAbsent(previousEnd, text.indexOf(':', start));
            } else if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("\\")) {
                entries.add(new Span(start, end));
                previousEnd = end;
            }
            start = file.nextLineStart(end);
        }
    }

    int size() {
        return entries.size();
    }

    /** The first name of each entry. */
    List<String> names() {
        return entries.stream()
                .limit(Limits.DIAGNOSTICS)
                .map(entry -> namesOf(entry).get(0))
                .distinct()
                .toList();
    }

    /** The first name of the entry that is wanted; if none is, of the one named like the file, or else the first. */
    String choose(Optional<String> wanted) throws FormatException {
        if (entries.isEmpty()) {
            throw file.error(Flaw.Kind.SYNTAX, 0, "there is no entry; start one with a line such as 'mine:de:'");
        }
        String name = wanted.orElse(FileNames.stem(file.name()));
        Optional<Span> found = find(name);
        if (found.isEmpty() && wanted.isPresent()) {
            throw new FormatException(file.name(), Place.NOWHERE, missing(name));
        }
        Span entry = found.orElse(entries.get(0));
        String first = namesOf(entry).get(0);
        return find(first).equals(Optional.of(entry)) ? first : name;
    }

    boolean isSameEntry(String name, String other) {
        return find(name).equals(find(other));
    }

    /** The entry of this name, followed by those that it continues with. */
    List<Entry> chain(String name) throws FormatException {
        List<Entry> chain = new ArrayList<>(
                List.of(new Entry(file, find(choose(Optional.of(name))).orElseThrow())));
        Optional<Entry.Field> link = chain.get(0).continuation();
        while (link.isPresent()) {
            chain.add(follow(link.get(), chain));
            link = chain.get(chain.size() - 1).continuation();
        }
        return chain;
    }

    /** Where fields stand that were meant for this entry, but that a missing backslash cuts off. */
    Optional<Integer> strayAfter(Entry entry) {
        return Optional.ofNullable(strays.get(entry.span().end()));
    }

    private Entry follow(Entry.Field link, List<Entry> chain) throws FormatException {
        String name = link.value().strip();
        Span next = find(name).orElseThrow(() -> file.error(Flaw.Kind.INCLUDE, link.offset(), missing(name)));
        if (chain.stream().anyMatch(earlier -> earlier.span().equals(next))) {
            throw file.error(Flaw.Kind.INCLUDE, link.offset(), "tc=" + name + " leads in a circle; remove one link");
        }
        if (chain.size() > MAX_HOPS) {
            throw file.error(Flaw.Kind.INCLUDE, link.offset(), "more than " + MAX_HOPS + " entries are chained by tc=");
        }
        return new Entry(file, next);
    }

    private String missing(String name) {
        List<String> known = entries.stream()
                .limit(Limits.DIAGNOSTICS)
                .flatMap(entry -> namesOf(entry).stream())
                .toList();
        return "there is no entry '" + name + "'" + Suggestions.hint(name, known);
    }

    private Optional<Span> find(String name) {
        return entries.stream().filter(entry -> namesOf(entry).contains(name)).findFirst();
    }

    private List<String> namesOf(Span entry) {
        String text = file.scanned();
        int end = entry.start();
        while (end < entry.end() && text.charAt(end) != ':' && text.charAt(end) != '\\') {
            end++;
        }
        return List.of(text.substring(entry.start(), end).strip().split("\\|", -1));
    }

    /** Where the logical line ends that starts here. */
    private int logicalEnd(int start) {
        String text = file.scanned();
        int end = lineEnd(start);
        while (end > start && text.charAt(end - 1) == '\\' && end < text.length()) {
            end = lineEnd(file.nextLineStart(end));
        }
        return end;
    }

    private int lineEnd(int start) {
        String text = file.scanned();
        int feed = text.indexOf('\n', start);
        int end = feed < 0 ? text.length() : feed;
        return end > start && text.charAt(end - 1) == '\r' ? end - 1 : end;
    }
}
