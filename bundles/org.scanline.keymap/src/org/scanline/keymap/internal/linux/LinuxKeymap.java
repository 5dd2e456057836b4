package org.scanline.keymap.internal.linux;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.scanline.formats.CodePage;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.formats.Text;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Binding;
import org.scanline.keymap.Column;
import org.scanline.keymap.DeadKey;
import org.scanline.keymap.IncludeTree;
import org.scanline.keymap.KeyString;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.Origin;
import org.scanline.keymap.RefusedEdit;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.TextEdit;
import org.scanline.keymap.internal.TextKeymap;
import org.scanline.keymap.internal.Vocabulary;
import org.scanline.keymap.internal.convert.FromLinux;
import org.scanline.keymap.internal.convert.Layout;
import org.scanline.keymap.internal.convert.Level;
import org.scanline.keymap.internal.convert.LinuxCells;
import org.scanline.keymap.table.ComposeRule;
import org.scanline.keymap.table.KeyNumbering;
import org.scanline.keymap.table.Keysym;
import org.scanline.keymap.table.LinuxTable;
import org.scanline.keymap.table.Lock;

/** A Linux keymap: a patch to the kernel's own, shown as the kernel has it after {@code loadkeys -u}. */
public final class LinuxKeymap extends TextKeymap {

    private final Symbols symbols;
    private final Includes includes;
    private final KmapContents contents;
    private final LinuxTable loaded;
    private final List<Column> columns;

    private LinuxKeymap(KeymapText file, Symbols symbols, Includes includes, KmapContents contents) {
        super(file, contents.flaws());
        this.symbols = symbols;
        this.includes = includes;
        this.contents = contents;
        this.loaded = contents.patch().loadedOver(LinuxTable.US, contents.cells.isDeclared());
        this.columns = loaded.columns().stream().map(Column::new).toList();
    }

    /** The flat keymap that loads this table. */
    public static LinuxKeymap of(LinuxTable table, String name) throws FormatException {
        return read(KeymapText.generated(name, KmapPrinter.flat(table, true)), Symbols.DEFAULT, new Includes());
    }

    static LinuxKeymap read(KeymapText file, Symbols symbols, Includes includes) throws FormatException {
        return new LinuxKeymap(file, symbols, includes, KmapParser.parse(file, symbols, includes));
    }

    @Override
    public KeymapSystem system() {
        return KeymapSystem.LINUX;
    }

    @Override
    public KeyNumbering numbering() {
        return KeyNumbering.LINUX;
    }

    @Override
    public Optional<CodePage> codePage() {
        return Optional.empty();
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public IncludeTree includes() {
        return new IncludeTree(file().name(), file().path(), 0, contents.includes);
    }

    @Override
    public LinuxTable linuxTable() {
        return loaded;
    }

    @Override
    public Layout layout() {
        return FromLinux.layout(loaded, KeysymNames::name);
    }

    @Override
    public int columnsOpenedBy(Binding binding) {
        int cell = LinuxVocabulary.cell(binding.name());
        int type = Keysym.type(cell);
        boolean modifier = type == Keysym.SHIFT || type == Keysym.LOCK || type == Keysym.SLOCK;
        return modifier && Keysym.value(cell) < Byte.SIZE ? 1 << Keysym.value(cell) : super.columnsOpenedBy(binding);
    }

    @Override
    public Keymap repaired() {
        TextEdit edit = file().edit();
        contents.repairs.forEach(edit::replace);
        return edited(edit.apply().plain());
    }

    @Override
    public Lock lock(Key key, Column column) {
        return Lock.of(Keysym.type(loaded.cell(column.number(), numberOf(key))) == Keysym.LETTER, false);
    }

    @Override
    public Keymap withLock(Key key, Column column, Lock lock) {
        if (lock.num()) {
            throw new RefusedEdit("on Linux, Num Lock acts on the keypad symbols and on nothing else");
        }
        int keycode = numberOf(key);
        LinuxKeymap changed = KeyEditor.with(this, keycode, CapsMarks.set(loaded, keycode, column, lock.caps()));
        if (changed.lock(key, column) != lock) {
            throw new RefusedEdit(
                    "an earlier line gives this key a single symbol, after which loadkeys lets Caps Lock act on it");
        }
        return changed;
    }

    @Override
    public List<KeyString> strings() {
        return IntStream.range(0, CodePage.SIZE)
                .mapToObj(value -> new KeyString(
                        KeysymNames.name(Keysym.of(Keysym.FN, value)),
                        Text.decode(loaded.string(value).getBytes(StandardCharsets.ISO_8859_1))
                                .content()))
                .toList();
    }

    @Override
    public Keymap withString(String name, String text) {
        int cell = LinuxVocabulary.cell(parse(name).name());
        String bytes = new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        if (Keysym.type(cell) != Keysym.FN) {
            throw new RefusedEdit("'" + name + "' is not a function key");
        }
        if (bytes.length() > KmapParser.MAX_STRING_BYTES || bytes.indexOf(0) >= 0) {
            throw new RefusedEdit("a string holds up to " + KmapParser.MAX_STRING_BYTES + " bytes, and no NUL");
        }
        if (bytes.equals(loaded.string(Keysym.value(cell)))) {
            return this;
        }
        Site site = contents.stringSites.get(Keysym.value(cell));
        return edited((site != null && site.isOwn()
                        ? file().edit().replace(site.span(), KmapPrinter.quoted(bytes))
                        : file().edit().appendLine(KmapPrinter.string(Keysym.value(cell), bytes)))
                .apply());
    }

    @Override
    public List<DeadKey> deadKeys() {
        return DeadKeys.boundIn(loaded, composeRules());
    }

    @Override
    public Keymap withDeadKeyRule(String name, int base, int result) {
        return withComposeRule(new ComposeRule(accentOf(name), base, result));
    }

    @Override
    public Keymap withoutDeadKeyRule(String name, int base) {
        return withoutComposeRule(new ComposeRule(accentOf(name), base, 0));
    }

    /** Leaves out the rules that an earlier one hides and those that the kernel has no room for. */
    @Override
    public List<ComposeRule> composeRules() {
        Set<List<Integer>> pairs = new HashSet<>();
        return loaded.composeRules().stream()
                .limit(LinuxTable.MAX_COMPOSE_RULES)
                .filter(rule -> pairs.add(List.of(rule.first(), rule.second())))
                .toList();
    }

    @Override
    public Keymap withComposeRule(ComposeRule rule) {
        IntStream.of(rule.first(), rule.second(), rule.result()).forEach(this::characterName);
        return composeRules().contains(rule) ? this : RuleEditor.with(this, rule);
    }

    @Override
    public Keymap withoutComposeRule(ComposeRule rule) {
        return RuleEditor.without(this, rule);
    }

    @Override
    protected Vocabulary vocabulary() {
        return LinuxVocabulary.INSTANCE;
    }

    /** A column that the keymap lacks comes into being when it gets a binding. */
    @Override
    protected boolean hasColumn(Column column) {
        return column.number() >= 0 && column.number() < LinuxTable.COLUMNS;
    }

    @Override
    protected String nameAt(int number, Column column) {
        return KeysymNames.name(loaded.cell(column.number(), number));
    }

    @Override
    protected Optional<Origin> originAt(int number, Column column) {
        return contents.cells.cause(column.number(), number).map(KeyCells.Cause::origin);
    }

    @Override
    protected Keymap withNames(int number, Map<Column, String> names) {
        Map<Integer, Integer> changed = new HashMap<>();
        names.forEach((column, name) -> {
            if (!name.equals(nameAt(number, column))) {
                changed.put(column.number(), LinuxVocabulary.cell(name));
            }
        });
        return KeyEditor.with(this, number, CapsMarks.following(loaded, number, changed));
    }

    @Override
    protected Keymap withKeysFrom(Map<Integer, Integer> sourcesByTarget) {
        // Naming a column that a layout leaves to the kernel would spread the shorthand of other keys into it.
        boolean spills =
                contents.patch().hasColumn(Level.SHIFT) && contents.cells.hasShorthandBesides(sourcesByTarget.keySet());
        LinuxKeymap changed = this;
        for (Map.Entry<Integer, Integer> move : sourcesByTarget.entrySet()) {
            SortedMap<Integer, Integer> row = row(move.getValue());
            if (spills) {
                row.keySet().retainAll(contents.patch().columns());
            }
            changed = KeyEditor.with(changed, move.getKey(), row);
        }
        return changed;
    }

    @Override
    protected LinuxKeymap reread(KeymapText text) throws FormatException {
        return read(text, symbols, includes);
    }

    @Override
    protected List<Object> reading() {
        return List.of(symbols, loaded);
    }

    KmapContents contents() {
        return contents;
    }

    /** Whether the text alone means the same to any loadkeys. */
    boolean standsAlone() {
        return contents.includes.isEmpty() && symbols.equals(Symbols.DEFAULT);
    }

    /** The key's cells by column. */
    SortedMap<Integer, Integer> row(int keycode) {
        SortedMap<Integer, Integer> row = new TreeMap<>();
        loaded.columns().forEach(column -> row.put(column, loaded.cell(column, keycode)));
        return row;
    }

    /** The keymap that an edit gives, unless loadkeys would refuse it. */
    Optional<LinuxKeymap> attempt(TextEdit edit) {
        try {
            return Optional.of(reread(edit.apply()));
        } catch (FormatException refused) {
            return Optional.empty();
        }
    }

    /** The same keymap without the lines that switch Unicode off, if no key or rule depends on them. */
    LinuxKeymap withUnicode() {
        Site first = contents.unicodeSwitches.get(0);
        TextEdit edit = file().edit();
        contents.unicodeSwitches.stream().filter(Site::isOwn).forEach(site -> site.remove(edit));
        return attempt(edit)
                .filter(changed -> changed.contents.unicodeSwitches.isEmpty()
                        && KmapPrinter.flat(changed.loaded, true).equals(KmapPrinter.flat(loaded, true)))
                .orElseThrow(() -> new RefusedEdit(
                        "charset \"iso-8859-1\" on line %d of %s switches Unicode off; remove that line first"
                                .formatted(
                                        first.origin().line(),
                                        FileNames.unpackedName(first.file().name()))));
    }

    private int accentOf(String deadKey) {
        int cell = LinuxVocabulary.cell(parse(deadKey).name());
        if (!DeadKeys.isDeadKey(cell)) {
            throw new RefusedEdit("'" + deadKey + "' is not a dead key");
        }
        return LinuxCells.pendingAccent(cell);
    }
}
