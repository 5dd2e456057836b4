package org.scanline.keymap.internal.linux;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.scanline.keymap.RefusedEdit;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.Span;
import org.scanline.keymap.internal.TextEdit;
import org.scanline.keymap.table.Keysym;
import org.scanline.keymap.table.LinuxTable;

/**
 * Changes one key in the keymap's own file. Shorthand, {@code alt_is_meta} and includes make a line's effect depend on
 * all the others, so the ways to say it are tried from the least to the most intrusive, and each is read back.
 */
final class KeyEditor {
    private final LinuxKeymap keymap;
    private final KeymapText file;
    private final int keycode;
    private final List<KeyLine> ownLines;

    /** The whole row that the key is to have, by column. */
    private final SortedMap<Integer, Integer> wanted;

    private KeyEditor(LinuxKeymap keymap, int keycode, SortedMap<Integer, Integer> wanted) {
        this.keymap = keymap;
        this.file = keymap.file();
        this.keycode = keycode;
        this.ownLines = keymap.contents().ownLines(keycode);
        this.wanted = wanted;
    }

    /** Gives the key these cells, by column, and leaves its others as they are. */
    static LinuxKeymap with(LinuxKeymap keymap, int keycode, Map<Integer, Integer> cells) {
        LinuxKeymap widened = withColumns(keymap, cells.keySet());
        SortedMap<Integer, Integer> wanted = widened.row(keycode);
        wanted.putAll(cells);
        KeyEditor editor = new KeyEditor(widened, keycode, wanted);
        Optional<LinuxKeymap> changed = editor.edit();
        if (changed.isEmpty() && !keymap.contents().unicodeSwitches.isEmpty()) {
            return with(keymap.withUnicode(), keycode, cells);
        }
        return changed.orElseThrow(() -> new RefusedEdit("loadkeys would not read these bindings as they are meant"));
    }

    /** A {@code keymaps} line at the end adds columns without shifting the symbols of the rows above it. */
    private static LinuxKeymap withColumns(LinuxKeymap keymap, Set<Integer> columns) {
        List<Integer> missing = columns.stream()
                .filter(column -> !keymap.linuxTable().hasColumn(column))
                .sorted()
                .toList();
        return missing.isEmpty() || !keymap.contents().cells.isDeclared()
                ? keymap
                : keymap.attempt(keymap.file().edit().appendLine(KmapPrinter.keymaps(missing)))
                        .orElseThrow();
    }

    private Optional<LinuxKeymap> edit() {
        SortedMap<Integer, Integer> changes = differences(keymap);
        if (changes.isEmpty()) {
            return Optional.of(keymap);
        }
        List<Supplier<Optional<LinuxKeymap>>> ways = List.of(
                () -> linesTouched(changes) == 1 ? cellByCell(changes, afterKey()) : Optional.empty(),
                this::asShorthand,
                this::asRow,
                () -> cellByCell(changes, afterKey()).flatMap(this::withSideEffectsUndone),
                () -> cellByCell(changes, file.content().length()).flatMap(this::withSideEffectsUndone),
                () -> fromScratch(changes, false),
                () -> fromScratch(changes, true));
        Optional<LinuxKeymap> best = Optional.empty();
        for (Supplier<Optional<LinuxKeymap>> way : ways) {
            Optional<LinuxKeymap> changed =
                    way.get().filter(candidate -> differences(candidate).isEmpty());
            if (changed.filter(this::leavesOtherKeys).isPresent()) {
                return changed;
            }
            best = best.or(() -> changed);
        }
        return best;
    }

    /** Without a {@code keymaps} line, the first statement for a column creates it, which other keys may feel. */
    private boolean leavesOtherKeys(LinuxKeymap candidate) {
        return IntStream.range(0, LinuxTable.KEYS)
                .filter(other -> other != keycode)
                .allMatch(other -> keymap.linuxTable().columns().stream()
                        .allMatch(column -> keymap.linuxTable().cell(column, other)
                                == candidate.linuxTable().cell(column, other)));
    }

    /** The wanted cells that a keymap does not have. */
    private SortedMap<Integer, Integer> differences(LinuxKeymap candidate) {
        SortedMap<Integer, Integer> differences = new TreeMap<>(wanted);
        differences
                .entrySet()
                .removeIf(cell -> isAsGood(
                        candidate.linuxTable().cell(cell.getKey(), keycode),
                        cell.getValue(),
                        cell.getKey(),
                        candidate));
        return differences;
    }

    /** After shorthand that has to stay, nothing keeps loadkeys from marking a plain ASCII letter for Caps Lock. */
    private boolean isAsGood(int actual, int cell, int column, LinuxKeymap candidate) {
        boolean forced = column == 0
                && actual == KeyCells.expand(cell, 0)
                && candidate.contents().cells.hasLastingShorthand(keycode);
        return forced || actual == cell || KeysymNames.spell(actual).equals(KeysymNames.spell(cell));
    }

    private long linesTouched(Map<Integer, Integer> changes) {
        return changes.keySet().stream()
                .map(column -> ownSymbol(column)
                        .map(span -> file.lineStart(span.start()))
                        .orElse(-1 - column))
                .distinct()
                .count();
    }

    private Optional<Span> ownSymbol(int column) {
        return keymap.contents()
                .cells
                .cause(column, keycode)
                .filter(cause -> cause.line().site().isOwn() && cause.symbol() != KeyCells.Cause.IMPLIED)
                .map(cause -> cause.line().symbols().get(cause.symbol()).span());
    }

    /** Replaces the symbols that the file has, and adds a line for each other cell. */
    private Optional<LinuxKeymap> cellByCell(Map<Integer, Integer> changes, int place) {
        TextEdit edit = file.edit();
        Map<Integer, Integer> unwritten = new TreeMap<>();
        changes.forEach((column, cell) -> ownSymbol(column)
                .ifPresentOrElse(
                        span -> edit.replaceAligned(span, respelt(span, column, cell)),
                        () -> unwritten.put(column, cell)));
        KmapPrinter.cells(keycode, unwritten).forEach(line -> edit.insertLine(place, line));
        return keymap.attempt(edit);
    }

    /** A name stays as it is written if only its mark for Caps Lock changes. */
    private String respelt(Span span, int column, int cell) {
        String name = file.content().substring(span.start(), span.end()).replace("+", "");
        boolean sameName = name.equals(KeysymNames.name(cell))
                && name.equals(KeysymNames.name(keymap.linuxTable().cell(column, keycode)));
        return sameName ? (Keysym.type(cell) == Keysym.LETTER ? "+" : "") + name : KeysymNames.spell(cell);
    }

    private Optional<LinuxKeymap> withSideEffectsUndone(LinuxKeymap changed) {
        KeyEditor again = new KeyEditor(changed, keycode, wanted);
        return again.cellByCell(differences(changed), again.afterKey());
    }

    private Optional<LinuxKeymap> asShorthand() {
        int plain = wanted.getOrDefault(0, Keysym.VOID);
        boolean follows =
                wanted.entrySet().stream().allMatch(cell -> cell.getValue() == KeyCells.expand(plain, cell.getKey()));
        return follows ? asOneLine(KeysymNames.spell(plain)) : Optional.empty();
    }

    private Optional<LinuxKeymap> asRow() {
        boolean declared = keymap.contents().cells.isDeclared();
        boolean fits = wanted.size() > 1 && (declared || KmapPrinter.isUnbroken(List.copyOf(wanted.keySet())));
        return fits ? asOneLine(KmapPrinter.symbols(List.copyOf(wanted.values()), declared)) : Optional.empty();
    }

    /** Puts the symbols into the key's last row, unless an included file has the last word, and drops its other lines. */
    private Optional<LinuxKeymap> asOneLine(String symbols) {
        boolean ownIsLast = !ownLines.isEmpty()
                && keymap.contents()
                        .lastAnchor(keycode)
                        .equals(Optional.of(
                                ownLines.get(ownLines.size() - 1).site().anchor()));
        Optional<KeyLine> kept = ownLines.stream()
                .filter(line ->
                        ownIsLast && line.column().isEmpty() && !line.symbols().isEmpty())
                .reduce((earlier, later) -> later);
        TextEdit edit = file.edit();
        ownLines.stream()
                .filter(line -> !kept.equals(Optional.of(line)))
                .forEach(line -> line.site().remove(edit));
        kept.ifPresentOrElse(
                line -> edit.replace(
                        new Span(
                                line.symbols().get(0).span().start(),
                                line.site().span().end()),
                        symbols),
                () -> edit.insertLine(afterKey(), KmapPrinter.row(keycode, symbols)));
        return keymap.attempt(edit);
    }

    /**
     * Under {@code alt_is_meta} only shorthand can clear a cell that an included file has set. The columns with Alt come before those without,
     * which would fill them.
     */
    private Optional<LinuxKeymap> fromScratch(Map<Integer, Integer> changes, boolean clearFirst) {
        TextEdit edit = file.edit();
        ownLines.forEach(line -> line.site().remove(edit));
        if (clearFirst) {
            edit.appendLine(KmapPrinter.row(keycode, KeysymNames.spell(Keysym.VOID)));
        }
        Map<Integer, Integer> descending = new TreeMap<>(Comparator.<Integer>reverseOrder());
        descending.putAll(wanted);
        descending
                .keySet()
                .removeIf(column -> !keymap.contents().patch().hasColumn(column) && !changes.containsKey(column));
        KmapPrinter.cells(keycode, descending).forEach(edit::appendLine);
        return keymap.attempt(edit);
    }

    /** After the key's last line; at the end of the file if that is not one of the file's own. */
    private int afterKey() {
        return keymap.contents()
                .lastAnchor(keycode)
                .filter(anchor ->
                        ownLines.stream().anyMatch(line -> line.site().anchor().equals(anchor)))
                .map(anchor -> file.nextLineStart(anchor.end()))
                .orElse(file.content().length());
    }
}
