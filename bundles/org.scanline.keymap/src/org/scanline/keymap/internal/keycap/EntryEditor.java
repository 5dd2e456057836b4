package org.scanline.keymap.internal.keycap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.Span;
import org.scanline.keymap.internal.TextEdit;
import org.scanline.keymap.internal.keycap.Entry.Field;

/** Rewrites the fields of one entry. What it inherits through {@code tc=} is overridden or cancelled, never changed. */
final class EntryEditor {
    private static final String CANCELLED = "@";
    private static final Pattern EMPTY_LINE = Pattern.compile("\\h*+:+\\\\\r?\n");

    private final KeymapText file;
    private final KeycapParser.Result parsed;
    private final Entry entry;
    private final TextEdit edit;
    /** The new fields of each key. */
    private final Map<Integer, List<String>> additions = new TreeMap<>();

    private final Map<Field, String> replacements = new LinkedHashMap<>();

    private EntryEditor(KeymapText file, KeycapParser.Result parsed) {
        this.file = file;
        this.parsed = parsed;
        this.entry = parsed.chain().get(0);
        this.edit = file.edit();
    }

    static KeymapText rewrite(KeymapText file, KeycapParser.Result parsed, Map<String, String> wanted) {
        EntryEditor editor = new EntryEditor(file, parsed);
        parsed.values().forEach((name, value) -> {
            if (!wanted.containsKey(name)) {
                editor.remove(name, Fields.keyOf(name, value));
            }
        });
        wanted.forEach((name, value) -> {
            if (!value.equals(parsed.values().get(name))) {
                editor.set(name, value, Fields.keyOf(name, value));
            }
        });
        return editor.apply();
    }

    private void remove(String name, int key) {
        long occurrences = parsed.chain().stream()
                .flatMap(each -> each.fields().stream())
                .filter(field -> field.name().equals(name))
                .count();
        Optional<Field> own = own(name);
        if (own.isPresent() && occurrences == 1) {
            replacements.put(own.get(), "");
        } else {
            set(name, CANCELLED, key);
        }
    }

    private void set(String name, String value, int key) {
        own(name)
                .ifPresentOrElse(
                        field -> replacements.put(field, name + value),
                        () -> additions
                                .computeIfAbsent(key, none -> new ArrayList<>())
                                .add(name + value));
    }

    private Optional<Field> own(String name) {
        return Optional.ofNullable(parsed.fields().get(name))
                .filter(field -> field.entry() == entry)
                .or(() -> entry.fields().stream()
                        .filter(field -> field.name().equals(name))
                        .findFirst());
    }

    private KeymapText apply() {
        List<String> newLines = new ArrayList<>();
        additions.forEach((key, fields) -> {
            String joined = String.join(":", fields);
            hostFor(key)
                    .ifPresentOrElse(
                            host -> replacements.put(host, joinedTo(host, joined)), () -> newLines.add(joined));
        });
        if (!newLines.isEmpty()) {
            addLines(newLines);
        }
        replacements.entrySet().stream()
                .collect(Collectors.groupingBy(
                        change -> file.lineStart(change.getKey().offset())))
                .forEach(this::changeLine);
        return edit.apply();
    }

    /** The field beside which a key's new ones go: one of its own, or the {@code de} that they displace. */
    private Optional<Field> hostFor(int key) {
        return Stream.concat(replacements.keySet().stream(), entry.fields().stream())
                .filter(field -> field.equals(parsed.fields().get(field.name())))
                .filter(field -> field.name().equals(KeycapParser.DEFAULTS)
                        || Fields.keyOf(field.name(), parsed.values().getOrDefault(field.name(), "")) == key)
                .findFirst();
    }

    private String joinedTo(Field host, String fields) {
        Span span = host.span();
        String kept = replacements.getOrDefault(host, file.scanned().substring(span.start(), span.end()));
        return kept.isEmpty() ? fields : kept + ":" + fields;
    }

    /** New lines go before the entry's last one, which thus stays as it is. An entry of one line stays one line. */
    private void addLines(List<String> lines) {
        int end = entry.continuation().map(Field::offset).orElse(entry.end());
        int lastLine = file.lineStart(end);
        String text = file.scanned();
        if (lastLine > entry.span().start()
                && text.substring(lastLine, end).stripLeading().startsWith(":")
                && entry.fields().stream().noneMatch(Field::isBroken)) {
            String indent = text.substring(lastLine, text.indexOf(':', lastLine));
            lines.forEach(line -> edit.insert(lastLine, indent + ":" + line + ":\\\n"));
        } else if (entry.continuation().isPresent()) {
            edit.insert(end, String.join(":", lines) + ":");
        } else {
            edit.insert(end, ":" + String.join(":", lines) + (text.startsWith(":", end) ? "" : ":"));
        }
    }

    private void changeLine(int start, List<Map.Entry<Field, String>> changes) {
        Span line = new Span(start, file.nextLineStart(start));
        StringBuilder rest = new StringBuilder(file.scanned().substring(line.start(), line.end()));
        changes.stream()
                .sorted(Comparator.comparingInt(change -> -change.getKey().offset()))
                .forEach(change -> rest.replace(
                        change.getKey().span().start() - start,
                        change.getKey().span().end() - start,
                        change.getValue()));
        if (EMPTY_LINE.matcher(rest).matches()) {
            edit.replace(line, "");
        } else {
            changes.forEach(change -> replace(change.getKey(), change.getValue()));
        }
    }

    private void replace(Field field, String text) {
        Span span = field.span();
        if (text.isEmpty() && file.scanned().startsWith(":", span.end())) {
            edit.replace(new Span(span.start(), span.end() + 1), "");
        } else {
            edit.replace(span, field.isBroken() && !text.isEmpty() ? text + ":" : text);
        }
    }
}
