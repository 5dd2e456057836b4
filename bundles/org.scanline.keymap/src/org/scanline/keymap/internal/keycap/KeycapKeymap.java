package org.scanline.keymap.internal.keycap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.scanline.formats.CodePage;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Column;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.Origin;
import org.scanline.keymap.RefusedEdit;
import org.scanline.keymap.internal.Charsets;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.TextEdit;
import org.scanline.keymap.internal.TextKeymap;
import org.scanline.keymap.internal.Vocabulary;
import org.scanline.keymap.internal.convert.Layout;
import org.scanline.keymap.internal.keycap.Entry.Field;
import org.scanline.keymap.table.KeyNumbering;
import org.scanline.keymap.table.Lock;
import org.scanline.keymap.table.PcvtKey;
import org.scanline.keymap.table.PcvtKey.Type;
import org.scanline.keymap.table.PcvtTable;

/** One entry of a keycap file. Its text is the whole file. */
final class KeycapKeymap extends TextKeymap {
    private static final List<Column> COLUMNS =
            Stream.of(Slot.values()).map(Slot::column).toList();

    private final Database database;
    private final String entry;
    private final CodePage page;
    private final KeycapParser.Result parsed;
    private final PcvtNames names;

    private KeycapKeymap(KeymapText file, Database database, String entry, CodePage page, KeycapParser.Result parsed) {
        super(file, parsed.flaws());
        this.database = database;
        this.entry = entry;
        this.page = page;
        this.parsed = parsed;
        this.names = new PcvtNames(page);
    }

    static KeycapKeymap read(KeymapText file, Optional<String> wanted, CodePage page) throws FormatException {
        Database database = new Database(file);
        String entry = database.choose(wanted);
        return new KeycapKeymap(file, database, entry, page, KeycapParser.parse(file, database, entry, page));
    }

    /** A new file of one entry, which is named by the options or else after the file. */
    static KeycapKeymap of(Fields fields, String fileName, Options options, CodePage page) throws FormatException {
        String entry = options.get(KeymapFormats.ENTRY)
                .orElse(FileNames.stem(fileName))
                .replaceAll("[^A-Za-z0-9._+-]+", "-")
                .replaceAll("^-*$", "keymap");
        String text = Charsets.declaration(Optional.of(page)) + fields.print(entry);
        return read(KeymapText.generated(fileName, text), Optional.of(entry), page);
    }

    String entry() {
        return entry;
    }

    int entryCount() {
        return database.size();
    }

    @Override
    public KeymapSystem system() {
        return KeymapSystem.PCVT;
    }

    @Override
    public KeyNumbering numbering() {
        return KeyNumbering.PCVT;
    }

    @Override
    public Optional<CodePage> codePage() {
        return Optional.of(page);
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public PcvtTable pcvtTable(CodePage codePage) {
        return parsed.definitions().table();
    }

    @Override
    public Layout layout() {
        return FromPcvt.layout(parsed.definitions(), parsed.fields().keySet(), names);
    }

    @Override
    public Keymap repaired() {
        TextEdit edit = file().edit();
        parsed.fields().forEach((name, field) -> {
            if (!file().bytesOf(field.value()).equals(field.value())) {
                edit.replace(field.span(), name + parsed.values().get(name));
            }
        });
        return edited(edit.apply().plain());
    }

    /** The file stays whole unless the entry is to get a new name or code page: then it comes alone, without {@code tc=}. */
    @Override
    public Keymap convertedTo(KeymapSystem target, Options options, Report report) throws FormatException {
        boolean sameBytes =
                target == system() && Charsets.chosen(options, report.file()).orElse(page) == page;
        Optional<String> newName = options.get(KeymapFormats.ENTRY).filter(name -> !database.isSameEntry(name, entry));
        if (sameBytes && newName.isEmpty()) {
            return this;
        }
        if (database.size() > parsed.chain().size()) {
            report.lose("the entries other than '" + entry + "'");
        }
        if (!sameBytes) {
            return rewrittenFor(target, options, report);
        }
        loseComments(report);
        return of(new Fields(parsed.values()), report.file(), options, page);
    }

    @Override
    public Lock lock(Key key, Column column) {
        PcvtKey definition = parsed.definitions().key(numbering().number(key).orElse(0));
        boolean letter = definition.type() == Type.ASCII
                && hasColumn(column)
                && Slot.of(column).in(definition).matches("[a-z]");
        return Lock.of(letter, definition.type() == Type.KP);
    }

    @Override
    protected Vocabulary vocabulary() {
        return names;
    }

    @Override
    protected String nameAt(int number, Column column) {
        return names.nameAt(parsed.definitions(), number, Slot.of(column));
    }

    @Override
    protected Optional<Origin> originAt(int number, Column column) {
        Field place = parsed.places().get(number);
        boolean wholeKey = parsed.definitions().key(number).type() != Type.ASCII;
        return Optional.ofNullable(
                        place == null || wholeKey
                                ? place
                                : parsed.fields().get(Slot.of(column).field(number)))
                .map(field -> file().origin(field.offset()));
    }

    /** A role is the whole key's, so binding one column to it takes the others along. */
    @Override
    protected Keymap withNames(int number, Map<Column, String> wanted) {
        Optional<Role> role = wanted.values().stream()
                .flatMap(name -> Role.named(name).stream())
                .findFirst();
        PcvtKey old = parsed.definitions().copyOf(number);
        PcvtKey key = Slot.key(slot -> Optional.ofNullable(wanted.get(slot.column()))
                .map(names::bytes)
                .orElse(old.type() == Type.ASCII ? slot.in(old) : ""));
        boolean silent = key.strings().stream().allMatch(String::isEmpty);
        return withKeys(Map.of(number, role.map(it -> it.on(number)).orElse(silent ? key.withType(Type.NONE) : key)));
    }

    @Override
    protected Keymap withKeysFrom(Map<Integer, Integer> sourcesByTarget) {
        Map<Integer, PcvtKey> keys = new TreeMap<>();
        sourcesByTarget.forEach(
                (target, source) -> keys.put(target, parsed.definitions().copyOf(source)));
        return withKeys(keys);
    }

    @Override
    protected Keymap reread(KeymapText text) throws FormatException {
        return read(text, Optional.of(entry), page);
    }

    @Override
    protected List<Object> reading() {
        return List.of(page, entry);
    }

    private Keymap withKeys(Map<Integer, PcvtKey> keys) {
        keys.forEach((number, key) -> {
            if (!ToPcvt.canTake(number, key)) {
                throw new RefusedEdit("pcvt's F1 to F12 keep their built-in actions, except with AltGr;"
                        + " they can only be disabled or made modifiers");
            }
        });
        Fields fields = new Fields(parsed.values());
        fields.define(keys);
        // A string that ran on into a changed field has changed with it, which the second round puts right.
        return withFields(fields).withFields(fields);
    }

    private KeycapKeymap withFields(Fields fields) {
        return (KeycapKeymap) edited(EntryEditor.rewrite(file(), parsed, fields.values()));
    }
}
