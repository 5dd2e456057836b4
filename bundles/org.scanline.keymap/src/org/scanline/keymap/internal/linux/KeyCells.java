package org.scanline.keymap.internal.linux;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.scanline.formats.FormatException;
import org.scanline.keymap.Flaw;
import org.scanline.keymap.Origin;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.Span;
import org.scanline.keymap.internal.convert.Level;
import org.scanline.keymap.table.Keysym;
import org.scanline.keymap.table.LinuxTable;

/** The cells that the {@code keycode} statements set, by the rules of loadkeys, with the statement behind each. */
final class KeyCells {
    /**
     * Why a cell is what it is.
     *
     * @param symbol the index of the symbol that spells this cell alone, or {@link #IMPLIED}
     */
    record Cause(KeyLine line, int symbol) {
        static final int IMPLIED = -1;

        Origin origin() {
            Span span = symbol == IMPLIED
                    ? line.site().span()
                    : line.symbols().get(symbol).span();
            return line.site().file().origin(span.start());
        }
    }

    /** loadkeys takes columns beyond the kernel's, such as those of {@code capsshift}, and then loads none of them. */
    static final int PARSED_COLUMNS = 2 * LinuxTable.COLUMNS;

    private record Cell(int value, Cause cause) {}

    private final BitSet columns = new BitSet();
    private final List<@Nullable Cell[]> rows =
            Stream.generate(KeyCells::emptyRow).limit(LinuxTable.KEYS).toList();
    private final Map<Integer, KeyLine> shorthands = new TreeMap<>();
    private final BitSet lastingShorthands = new BitSet();
    private boolean declared;
    private boolean altIsMeta;

    /** What the shorthand for a cell puts into a column. */
    static int expand(int cell, int column) {
        int letter = Keysym.isCodePoint(cell) ? 0 : Keysym.character(cell);
        if (letter >= 0x80 || !Character.isLetter(letter)) {
            return cell;
        }
        int cased = Level.has(column, Level.SHIFT) ? letter ^ 0x20 : letter;
        int value = Level.has(column, Level.CTRL) ? letter & 0x1F : cased;
        if (Level.has(column, Level.ALT)) {
            return Keysym.of(Keysym.META, value);
        }
        return Keysym.of(Level.has(column, Level.CTRL) ? Keysym.LATIN : Keysym.LETTER, value);
    }

    void declare(int first, int last) {
        declared = true;
        columns.set(first, Math.max(first, last + 1));
    }

    /** Whether there was a {@code keymaps} line. */
    boolean isDeclared() {
        return declared;
    }

    void makeAltMeta() {
        altIsMeta = true;
    }

    void apply(KeyLine line) throws FormatException {
        check(line);
        List<KeyLine.Symbol> symbols = line.symbols();
        if (line.column().isPresent()) {
            set(line.column().getAsInt(), symbols.get(0).cell(), new Cause(line, 0));
        } else if (line.isShorthand()) {
            if (line.keycode() < LinuxTable.KEYS) {
                Arrays.fill(rows.get(line.keycode()), null);
                shorthands.put(line.keycode(), line);
                if (!line.site().isOwn() || altIsMeta && symbols.get(0).cell() == Keysym.VOID) {
                    lastingShorthands.set(line.keycode());
                }
            }
            set(firstColumn(), symbols.get(0).cell(), new Cause(line, 0));
        } else if (declared) {
            Cause implied = new Cause(line, Cause.IMPLIED);
            int index = 0;
            for (int column = columns.nextSetBit(0); column >= 0; column = columns.nextSetBit(column + 1), index++) {
                boolean written = index < symbols.size();
                set(
                        column,
                        written ? symbols.get(index).cell() : Keysym.VOID,
                        written ? new Cause(line, index) : implied);
            }
        } else {
            for (int index = 0; index < symbols.size(); index++) {
                set(index, symbols.get(index).cell(), new Cause(line, index));
            }
        }
    }

    /** Fills the unset cells of the keys that had a shorthand, which loadkeys does when all input has been read. */
    void finish() {
        shorthands.forEach((keycode, line) -> {
            @Nullable Cell[] row = rows.get(keycode);
            Cell first = row[firstColumn()];
            int cell = first == null ? Keysym.VOID : first.value();
            Cause plain = first == null || first.cause().line().isShorthand()
                    ? new Cause(line, Cause.IMPLIED)
                    : first.cause();
            boolean letter = expand(cell, Level.SHIFT) != cell;
            for (int column : columns.stream().toArray()) {
                if (column == 0 && letter || row[column] == null) {
                    set(column, expand(cell, column), column == 0 ? plain : new Cause(line, Cause.IMPLIED));
                }
            }
        });
    }

    boolean hasShorthandBesides(Set<Integer> keycodes) {
        return !keycodes.containsAll(shorthands.keySet());
    }

    /** Whether the key has shorthand that an edit cannot do without: in an included file, or to clear the key. */
    boolean hasLastingShorthand(int keycode) {
        return lastingShorthands.get(keycode);
    }

    Optional<Cause> cause(int column, int keycode) {
        return Optional.ofNullable(rows.get(keycode)[column]).map(Cell::cause);
    }

    void copyTo(LinuxTable.Builder table) {
        columns.stream().filter(column -> column < LinuxTable.COLUMNS).forEach(column -> {
            table.column(column);
            for (int keycode = 0; keycode < LinuxTable.KEYS; keycode++) {
                Cell cell = rows.get(keycode)[column];
                if (cell != null) {
                    table.set(column, keycode, cell.value());
                }
            }
        });
    }

    private static @Nullable Cell[] emptyRow() {
        return new @Nullable Cell[PARSED_COLUMNS];
    }

    private int firstColumn() {
        return declared ? Math.max(0, columns.nextSetBit(0)) : 0;
    }

    private void check(KeyLine line) throws FormatException {
        KeymapText file = line.site().file();
        if (declared && line.column().isPresent() && !columns.get(line.column().getAsInt())) {
            int column = line.column().getAsInt();
            throw file.error(
                    Flaw.Kind.OUT_OF_RANGE,
                    line.site().span().start(),
                    "these modifiers choose column %d, which no keymaps line declares; add a line 'keymaps %d' before this one"
                            .formatted(column, column));
        }
        int room = declared ? columns.cardinality() : PARSED_COLUMNS;
        if (line.symbols().size() > room) {
            throw file.error(
                    Flaw.Kind.OUT_OF_RANGE,
                    line.symbols().get(room).span().start(),
                    "the key has %d symbols, but the keymap has only %d columns"
                            .formatted(line.symbols().size(), room));
        }
    }

    private void set(int column, int value, Cause cause) {
        columns.set(column);
        if (cause.line().keycode() >= LinuxTable.KEYS) {
            return;
        }
        @Nullable Cell[] row = rows.get(cause.line().keycode());
        if (altIsMeta && value == Keysym.VOID && row[column] != null) {
            return;
        }
        row[column] = new Cell(value, cause);
        int withAlt = column | Level.ALT;
        int character = Keysym.character(value);
        if (altIsMeta && columns.get(withAlt) && row[withAlt] == null && character >= 0 && character < 0x80) {
            row[withAlt] = new Cell(Keysym.of(Keysym.META, character), new Cause(cause.line(), Cause.IMPLIED));
        }
    }
}
