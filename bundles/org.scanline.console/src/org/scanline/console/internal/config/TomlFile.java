package org.scanline.console.internal.config;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;
import org.scanline.formats.Source;
import org.scanline.formats.Text;
import org.scanline.formats.TextStyle;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlComment;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A configuration's text, and the entries that it holds under their dotted keys. */
public record TomlFile(Text text, Map<String, Entry> entries) {
    public static final TomlFile EMPTY = new TomlFile(new Text("", TextStyle.PLAIN), Map.of());

    private static final int MOST_BYTES = 1 << 20;

    public static TomlFile read(Source source) throws FormatException {
        if (source.size() > MOST_BYTES) {
            throw source.error(Place.NOWHERE, "the file is larger than a configuration's limit of 1 MiB");
        }
        TomlParseResult table = parse(source.text());
        if (table.hasErrors()) {
            TomlParseError first = table.errors().get(0);
            throw source.error(placeOf(first.position()), "this is not valid TOML: " + first.getMessage());
        }
        TomlFile file = of(source.text(), table);
        if (table.get(Setting.FORMAT) instanceof Long format && format > Configuration.FORMAT) {
            throw source.error(
                    placeOf(table.inputPositionOf(Setting.FORMAT)),
                    "this file is in format " + format + ", and this Scanline reads format " + Configuration.FORMAT
                            + "; update Scanline");
        }
        return file;
    }

    public TomlFile with(String key, Setting.Kind kind, List<String> values) {
        Entry old = entries.get(key);
        if (old != null && old.values().equals(values)) {
            return this;
        }
        return edited(table -> set(table, pathOf(key), typed(kind, values)));
    }

    public TomlFile without(String key) {
        return entries.containsKey(key) ? edited(table -> remove(table, pathOf(key))) : this;
    }

    private TomlFile edited(Consumer<TomlParseResult> change) {
        TomlParseResult table = parse(text);
        change.accept(table);
        String content = table.toToml();
        Text next = new Text(text.style().lineEnd().equals("\r") ? content.replace('\n', '\r') : content, text.style());
        return of(next, parse(next));
    }

    /** TOML does not know the line ends of classic Mac OS. */
    private static TomlParseResult parse(Text text) {
        return Toml.parse(text.content().replaceAll("\r(?!\n)", "\n"));
    }

    /** Replaces a plain value that stands where the key needs a table. */
    private static void set(TomlParseResult root, List<String> path, Object value) {
        for (int length = 1; length < path.size(); length++) {
            List<String> parent = path.subList(0, length);
            if (!(root.get(parent) instanceof TomlTable)) {
                root.remove(parent);
            }
        }
        root.set(path, value);
    }

    /** Takes along the table that this leaves empty, but not the comment above, which may be about the whole file. */
    private static void remove(TomlParseResult root, List<String> path) {
        TomlComment above = root.comment(path, TomlComment.Placement.ABOVE);
        if (above != null) {
            root.insertCommentBefore(path, above.lines());
        }
        root.remove(path);
        List<String> parent = path.subList(0, path.size() - 1);
        if (!parent.isEmpty()
                && root.get(parent) instanceof TomlTable table
                && table.elements().isEmpty()) {
            remove(root, parent);
        }
    }

    private static List<String> pathOf(String key) {
        return Toml.parseDottedKey(key);
    }

    private static Object typed(Setting.Kind kind, List<String> values) {
        if (values.size() > 1 || kind == Setting.Kind.COMMANDS) {
            return values;
        }
        String value = values.get(0);
        if (kind == Setting.Kind.FLAG && (value.equals("true") || value.equals("false"))) {
            return Boolean.valueOf(value);
        }
        return kind == Setting.Kind.NUMBER && value.matches("-?(0|[1-9]\\d{0,9})") ? Long.valueOf(value) : value;
    }

    private static TomlFile of(Text text, TomlTable table) {
        List<List<String>> paths = new ArrayList<>(table.keyPathSet());
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (List<String> path : paths) {
            Object value = table.get(path);
            List<?> values = value instanceof TomlArray array ? array.toList() : Arrays.asList(value);
            List<String> printed = values.stream().map(String::valueOf).toList();
            entries.put(Toml.joinKeyPath(path), new Entry(printed, placeOf(table.inputPositionOf(path))));
        }
        return new TomlFile(text, Collections.unmodifiableMap(entries));
    }

    private static Place placeOf(@Nullable TomlPosition position) {
        return position == null ? Place.NOWHERE : Place.line(position.line(), position.column());
    }
}
