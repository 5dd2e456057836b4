package org.scanline.keymap.internal.linux;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scanline.keymap.table.ComposeRule;
import org.scanline.keymap.table.Keysym;
import org.scanline.keymap.table.LinuxTable;

/** Writes statements that every version of loadkeys reads alike. */
final class KmapPrinter {
    private KmapPrinter() {}

    /**
     * A file without includes that changes just what the table sets.
     *
     * @param declared whether to name the columns, which makes the kernel drop all others
     */
    static String flat(LinuxTable table, boolean declared) {
        List<Integer> columns = table.columns();
        List<String> lines = new ArrayList<>();
        if (declared && !columns.isEmpty()) {
            lines.add(keymaps(columns));
        }
        boolean rowsFit = columns.size() > 1 && (declared || isUnbroken(columns));
        for (int keycode = 0; keycode < LinuxTable.KEYS; keycode++) {
            Map<Integer, Integer> cells = new TreeMap<>();
            for (int column : columns) {
                if (table.isSet(column, keycode)) {
                    cells.put(column, table.cell(column, keycode));
                }
            }
            if (rowsFit && cells.size() == columns.size()) {
                lines.add(row(keycode, symbols(List.copyOf(cells.values()), declared)));
            } else {
                lines.addAll(cells(keycode, cells));
            }
        }
        table.strings().forEach((value, bytes) -> lines.add(string(value, bytes)));
        table.composeRules().forEach(rule -> lines.add(compose(rule)));
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    /** Whether these are the columns from 0 on, which a row fills in a file without a {@code keymaps} line. */
    static boolean isUnbroken(List<Integer> columns) {
        return columns.equals(IntStream.range(0, columns.size()).boxed().toList());
    }

    static String keymaps(List<Integer> columns) {
        List<String> ranges = new ArrayList<>();
        int start = 0;
        for (int end = 0; end < columns.size(); end++) {
            if (end + 1 == columns.size() || columns.get(end + 1) != columns.get(end) + 1) {
                ranges.add(columns.get(start) + (start == end ? "" : "-" + columns.get(end)));
                start = end + 1;
            }
        }
        return "keymaps " + String.join(",", ranges);
    }

    static String row(int keycode, String symbols) {
        return "keycode %3d = %s".formatted(keycode, symbols);
    }

    /** Under a {@code keymaps} line the void cells at the end go without saying, but one symbol alone is shorthand. */
    static String symbols(List<Integer> cells, boolean declared) {
        int count = cells.size();
        while (declared && count > 2 && cells.get(count - 1) == Keysym.VOID) {
            count--;
        }
        return cells.stream().limit(count).map(KeysymNames::spell).collect(Collectors.joining(" "));
    }

    /** A line for each cell, given by column. */
    static List<String> cells(int keycode, Map<Integer, Integer> cells) {
        return cells.entrySet().stream()
                .map(cell -> modifiers(cell.getKey()) + " " + row(keycode, KeysymNames.spell(cell.getValue())))
                .toList();
    }

    static String string(int value, String bytes) {
        return "string " + KeysymNames.name(Keysym.of(Keysym.FN, value)) + " = " + quoted(bytes);
    }

    static String quoted(String bytes) {
        return bytes.chars()
                .mapToObj(code -> switch (code) {
                    case '\n' -> "\\n";
                    case '"', '\\' -> "\\" + (char) code;
                    default -> isPrintable(code) ? Character.toString(code) : "\\%03o".formatted(code);
                })
                .collect(Collectors.joining("", "\"", "\""));
    }

    static String compose(ComposeRule rule) {
        return "compose " + character(rule.first()) + " " + character(rule.second()) + " to "
                + character(rule.result());
    }

    static String character(int codePoint) {
        if (!isPrintable(codePoint)) {
            return "U+%04X".formatted(codePoint);
        }
        return "'" + (codePoint == '\'' || codePoint == '\\' ? "\\" : "") + (char) codePoint + "'";
    }

    private static String modifiers(int column) {
        return column == 0
                ? "plain"
                : IntStream.range(0, KmapParser.MODIFIERS.size())
                        .filter(bit -> (column >> bit & 1) != 0)
                        .mapToObj(bit -> KmapParser.MODIFIERS.get(bit).toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(" "));
    }

    private static boolean isPrintable(int code) {
        return code >= ' ' && code <= '~';
    }
}
