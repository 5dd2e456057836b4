package org.scanline.keymap.internal.kbd;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Binding;
import org.scanline.keymap.Column;
import org.scanline.keymap.DeadKey;
import org.scanline.keymap.KeyString;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.Modifier;
import org.scanline.keymap.Origin;
import org.scanline.keymap.internal.Accent;
import org.scanline.keymap.internal.Charsets;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.TextEdit;
import org.scanline.keymap.internal.TextKeymap;
import org.scanline.keymap.internal.Vocabulary;
import org.scanline.keymap.internal.convert.Layout;
import org.scanline.keymap.internal.convert.Level;
import org.scanline.keymap.internal.kbd.KbdParser.RowPlace;
import org.scanline.keymap.table.ComposeRule;
import org.scanline.keymap.table.KeyNumbering;
import org.scanline.keymap.table.Lock;
import org.scanline.keymap.table.SysconsAccent;
import org.scanline.keymap.table.SysconsAction;
import org.scanline.keymap.table.SysconsEntry;
import org.scanline.keymap.table.SysconsRow;
import org.scanline.keymap.table.SysconsTable;

/** A syscons keymap in either variant. Its second group of rows shows as the columns with AltGr. */
final class KbdKeymap extends TextKeymap {
    private static final KbdPrinter PRINTER = new KbdPrinter(false);

    private final KbdParser.Result parsed;
    private final SysconsTable table;
    private final KbdNames names;
    private final List<Column> columns;

    private KbdKeymap(KeymapText file, KbdParser.Result parsed) {
        super(file, parsed.flaws());
        this.parsed = parsed;
        this.table = parsed.table().rows().isEmpty()
                ? new SysconsTable(
                        SysconsTable.US.rows(),
                        parsed.table().accents(),
                        parsed.table().codePage())
                : parsed.table();
        this.names = new KbdNames(table.codePage());
        boolean secondGroup =
                table.keyCount() > SysconsTable.ALT_GR_GROUP || uses(SysconsAction.ASHIFT) || uses(SysconsAction.ALOCK);
        this.columns = IntStream.range(0, SysconsRow.COLUMNS * (secondGroup ? 2 : 1))
                .mapToObj(i -> new Column(
                        SysconsLevels.level(i % SysconsRow.COLUMNS) | (i < SysconsRow.COLUMNS ? 0 : Level.ALT_GR)))
                .toList();
    }

    static KbdKeymap read(KeymapText file, Optional<CodePage> page) throws FormatException {
        return new KbdKeymap(file, KbdParser.parse(file, page));
    }

    @Override
    public KeymapSystem system() {
        return KeymapSystem.SYSCONS;
    }

    @Override
    public KeyNumbering numbering() {
        return KeyNumbering.SYSCONS;
    }

    @Override
    public Optional<CodePage> codePage() {
        return table.codePage();
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public SysconsTable sysconsTable(Optional<CodePage> codePage) {
        return parsed.table();
    }

    @Override
    public Layout layout() {
        return FromSyscons.layout(table, deadKeys());
    }

    @Override
    public int columnsOpenedBy(Binding binding) {
        boolean tapLocks = binding.effect().isModifier() && binding.name().matches("[lr].*a");
        return super.columnsOpenedBy(binding) | (tapLocks ? Level.ALT_GR : 0);
    }

    @Override
    public Keymap repaired() {
        TextEdit edit = file().edit();
        parsed.highCharacters().stream()
                .filter(KbdLexer.Word::isUnicode)
                .forEach(word -> edit.replaceAligned(word.span(), KbdNames.spell(word.entry())));
        return edited(edit.apply().plain());
    }

    /** Changes the code page or the variant, if the options or the new name ask for it, and keeps the comments. */
    @Override
    public Keymap convertedTo(KeymapSystem target, Options options, Report report) throws FormatException {
        if (target != system()) {
            return super.convertedTo(target, options, report);
        }
        Optional<CodePage> page = Charsets.chosenOrGuessed(options, report.file());
        boolean renamed = page.isPresent()
                ? !CodePage.guess(report.file()).equals(CodePage.guess(file().name()))
                : KbdFormat.isNamedForVt(report.file()) && !KbdFormat.isNamedForVt(file().name());
        boolean asked = Charsets.isChosen(options) || renamed;
        return asked && !page.equals(codePage()) ? read(KbdRecoder.recode(file(), parsed, page, report), page) : this;
    }

    @Override
    public Lock lock(Key key, Column column) {
        return table.row(rowOf(numberOf(key), column)).lock();
    }

    @Override
    public Keymap withLock(Key key, Column column, Lock lock) {
        int number = rowOf(numberOf(key), column);
        return withRows(Map.of(number, new SysconsRow(rowToEdit(number).entries(), lock)));
    }

    @Override
    public List<KeyString> strings() {
        return IntStream.rangeClosed(1, SysconsTable.FUNCTION_KEYS)
                .mapToObj(n -> new KeyString(
                        KbdNames.spell(new SysconsEntry(SysconsAction.FKEY, n)), SysconsTable.defaultString(n)))
                .toList();
    }

    @Override
    public List<DeadKey> deadKeys() {
        List<DeadKey> deadKeys = new ArrayList<>();
        for (int index = 0; index < SysconsAccent.NAMES.size(); index++) {
            SysconsAccent accent = table.accent(index);
            if (accent.isDefined() || entries().anyMatch(new SysconsEntry(SysconsAction.ACCENT, index)::equals)) {
                int own = names.codePoint(accent.character());
                int shown = own == CodePage.NONE ? Accent.values()[index].spacing() : own;
                deadKeys.add(new DeadKey(
                        SysconsAccent.NAMES.get(index),
                        shown,
                        accent.pairs().stream()
                                .map(pair -> new ComposeRule(
                                        shown, names.codePoint(pair.base()), names.codePoint(pair.result())))
                                .filter(rule -> rule.second() != CodePage.NONE && rule.result() != CodePage.NONE)
                                .toList()));
            }
        }
        return deadKeys;
    }

    @Override
    public Keymap withDeadKeyRule(String name, int base, int result) {
        return edited(accentEditor(name).with(new SysconsAccent.Pair(character(base), character(result))));
    }

    @Override
    public Keymap withoutDeadKeyRule(String name, int base) {
        AccentEditor accent = accentEditor(name);
        return accent.isWritten() ? edited(accent.without(character(base))) : this;
    }

    @Override
    protected Vocabulary vocabulary() {
        return names;
    }

    @Override
    protected String nameAt(int number, Column column) {
        return KbdNames.spell(table.row(rowOf(number, column)).entry(SysconsLevels.column(column.number())));
    }

    @Override
    protected Optional<Origin> originAt(int number, Column column) {
        return Optional.ofNullable(parsed.rows().get(rowOf(number, column)))
                .map(place -> file().origin(place.entries()
                        .get(SysconsLevels.column(column.number()))
                        .start()));
    }

    @Override
    protected Keymap withNames(int number, Map<Column, String> wanted) {
        Map<Integer, SysconsRow> rows = new HashMap<>();
        wanted.forEach((column, name) -> {
            int row = rowOf(number, column);
            rows.put(
                    row,
                    rows.getOrDefault(row, rowToEdit(row))
                            .with(
                                    SysconsLevels.column(column.number()),
                                    names.entry(name).orElseThrow()));
        });
        return withRows(rows);
    }

    @Override
    protected Keymap withKeysFrom(Map<Integer, Integer> sourcesByTarget) {
        Map<Integer, SysconsRow> rows = new HashMap<>();
        for (int group : List.of(0, SysconsTable.ALT_GR_GROUP)) {
            sourcesByTarget.forEach((target, source) -> {
                if (table.rows().containsKey(group + source) || table.rows().containsKey(group + target)) {
                    rows.put(group + target, table.row(group + source));
                }
            });
        }
        return withRows(rows);
    }

    @Override
    protected Keymap reread(KeymapText text) throws FormatException {
        return read(text, codePage());
    }

    private Keymap withRows(Map<Integer, SysconsRow> changed) {
        // A file's first row makes the kernel drop all of its own, so a file of accents alone has to bring them.
        Map<Integer, SysconsRow> rows = new TreeMap<>(parsed.rows().isEmpty() ? table.rows() : Map.of());
        rows.putAll(changed);
        TextEdit edit = file().edit();
        rows.forEach((number, row) -> {
            RowPlace place = parsed.rows().get(number);
            if (place == null) {
                edit.insertLine(placeForRow(number), PRINTER.row(number, row));
            } else {
                rewrite(edit, place, table.row(number), row);
            }
        });
        return edited(edit.apply());
    }

    private static void rewrite(TextEdit edit, RowPlace place, SysconsRow old, SysconsRow row) {
        for (int column = 0; column < SysconsRow.COLUMNS; column++) {
            if (!row.entry(column).equals(old.entry(column))) {
                edit.replaceAligned(place.entries().get(column), KbdNames.spell(row.entry(column)));
            }
        }
        edit.replace(
                place.flag(), String.valueOf(KbdLexer.FLAGS.charAt(row.lock().ordinal())));
    }

    /** After the line of the nearest lower row. */
    private int placeForRow(int number) {
        return parsed.rows().entrySet().stream()
                .filter(row -> row.getKey() < number)
                .reduce((earlier, later) -> later)
                .map(row -> file().nextLineStart(row.getValue().flag().start()))
                .orElse(text().length());
    }

    /** An undefined row starts as a key that does nothing, not as one that sends NUL. */
    private SysconsRow rowToEdit(int number) {
        return table.rows().getOrDefault(number, SysconsRow.filled(SysconsEntry.NOP));
    }

    private AccentEditor accentEditor(String name) {
        return new AccentEditor(file(), parsed, names, name);
    }

    private int character(int codePoint) {
        return names.entry(characterName(codePoint)).orElseThrow().value();
    }

    private Stream<SysconsEntry> entries() {
        return table.rows().values().stream().flatMap(row -> row.entries().stream());
    }

    private boolean uses(SysconsAction action) {
        return entries().anyMatch(entry -> entry.action() == action);
    }

    private static int rowOf(int number, Column column) {
        return column.has(Modifier.ALT_GR) ? number + SysconsTable.ALT_GR_GROUP : number;
    }
}
