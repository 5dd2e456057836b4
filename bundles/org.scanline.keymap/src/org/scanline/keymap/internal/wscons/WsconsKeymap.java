package org.scanline.keymap.internal.wscons;

import java.util.ArrayList;
import java.util.EnumMap;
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
import org.scanline.keymap.Column;
import org.scanline.keymap.DeadKey;
import org.scanline.keymap.Effect;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.Origin;
import org.scanline.keymap.RefusedEdit;
import org.scanline.keymap.internal.Accent;
import org.scanline.keymap.internal.Charsets;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.Meaning;
import org.scanline.keymap.internal.TextEdit;
import org.scanline.keymap.internal.TextKeymap;
import org.scanline.keymap.internal.Vocabulary;
import org.scanline.keymap.internal.convert.Layout;
import org.scanline.keymap.internal.convert.Level;
import org.scanline.keymap.internal.convert.Losses;
import org.scanline.keymap.internal.convert.Row;
import org.scanline.keymap.table.KeyNumbering;
import org.scanline.keymap.table.Lock;

/** A wscons map over its built-in layout. A key's command shows as the column of Ctrl and Alt, which arm it. */
final class WsconsKeymap extends TextKeymap {
    static final int COMMAND_LEVEL = Level.CTRL | Level.ALT;

    private static final Column COMMAND = new Column(COMMAND_LEVEL);
    private static final List<Column> COLUMNS =
            Stream.of(0, 1, 2, 3, COMMAND_LEVEL).map(Column::new).toList();

    private final WsconsReading reading;
    private final WsconsNames names;
    private final WsconsParser.Result parsed;

    private WsconsKeymap(KeymapText file, WsconsReading reading, WsconsParser.Result parsed) {
        super(file, parsed.flaws());
        this.reading = reading;
        this.names = new WsconsNames(reading.page());
        this.parsed = parsed;
    }

    static WsconsKeymap read(KeymapText file, WsconsReading reading) throws FormatException {
        return new WsconsKeymap(file, reading, WsconsParser.parse(file, reading));
    }

    @Override
    public KeymapSystem system() {
        return KeymapSystem.WSCONS;
    }

    @Override
    public KeyNumbering numbering() {
        return reading.numbering();
    }

    @Override
    public Optional<CodePage> codePage() {
        return Optional.of(reading.page());
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public Lock lock(Key key, Column column) {
        String plain = column.equals(COMMAND)
                ? WsconsNames.VOID
                : binding(key, new Column(column.number() & ~Level.SHIFT)).name();
        return Lock.of(
                names.meaning(plain).isGraphic()
                        && !WsconsNames.upperCase(plain).equals(plain),
                plain.startsWith("KP_"));
    }

    /** The kernel composes by a table of its own, which has the usual letters of Latin-1. */
    @Override
    public List<DeadKey> deadKeys() {
        List<Integer> bases = IntStream.rangeClosed('A', 'z').boxed().toList();
        return parsed.keys().values().stream()
                .flatMap(key -> key.symbols().stream())
                .distinct()
                .filter(name -> names.meaning(name).is(Effect.DEAD_KEY))
                .map(name -> {
                    int accent = names.meaning(name).value();
                    return new DeadKey(
                            name,
                            accent,
                            Accent.usualRules(accent, bases).stream()
                                    .filter(rule -> reading.page().code(rule.result()) == rule.result())
                                    .toList());
                })
                .toList();
    }

    @Override
    public Layout layout() {
        Losses losses = new Losses();
        parsed.definitions().keySet().stream()
                .filter(number -> numbering().key(number).isEmpty())
                .sorted()
                .forEach(losses::addKeyNumber);
        return Layout.of(rows(keys()), rows(WsconsDefaults.US), Map.of(), losses);
    }

    /** Another keyboard driver, code page or built-in layout needs a new file. */
    @Override
    public Keymap convertedTo(KeymapSystem target, Options options, Report report) throws FormatException {
        if (target != system()) {
            return super.convertedTo(target, options, report);
        }
        KeyNumbering numbering =
                WsconsReading.chosenNumbering(options, report.file()).orElse(numbering());
        CodePage page = Charsets.chosen(options, report.file()).orElse(reading.page());
        WsconsReading wanted = new WsconsReading(
                numbering, page, options.get(KeymapFormats.ENCODING).orElse(reading.encoding()));
        return wanted.equals(reading) ? this : rewrittenFor(target, wanted.asOptions(), report);
    }

    @Override
    protected Vocabulary vocabulary() {
        return names;
    }

    @Override
    protected String nameAt(int number, Column column) {
        return column.equals(COMMAND)
                ? key(number).command()
                : key(number).symbols().get(column.number());
    }

    @Override
    protected Optional<Origin> originAt(int number, Column column) {
        return Optional.ofNullable(parsed.definitions().get(number))
                .map(definition -> file().origin(definition.offset()));
    }

    @Override
    protected Keymap withNames(int number, Map<Column, String> wanted) {
        List<String> symbols = new ArrayList<>(key(number).symbols());
        wanted.forEach((column, name) -> {
            if (!column.equals(COMMAND)) {
                symbols.set(column.number(), name);
            }
        });
        String command = wanted.getOrDefault(COMMAND, key(number).command());
        if (!WsconsNames.isCommand(command) && !command.equals(WsconsNames.VOID)) {
            if (wanted.size() == 1) {
                throw new RefusedEdit("with Ctrl+Alt a wscons key can only run a command, such as Cmd_Screen0");
            }
            command = ToWscons.armingCommand(names.meaning(command));
        }
        return withKeys(Map.of(number, new WsconsKey(command, List.copyOf(symbols))));
    }

    @Override
    protected Keymap withKeysFrom(Map<Integer, Integer> sourcesByTarget) {
        Map<Integer, WsconsKey> keys = new TreeMap<>();
        sourcesByTarget.forEach((target, source) -> keys.put(target, key(source)));
        return withKeys(keys);
    }

    @Override
    protected Keymap reread(KeymapText text) throws FormatException {
        return read(text, reading);
    }

    @Override
    protected List<Object> reading() {
        return List.of(reading);
    }

    Map<Key, WsconsKey> keys() {
        Map<Key, WsconsKey> keys = new EnumMap<>(Key.class);
        parsed.keys().forEach((number, entry) -> numbering().key(number).ifPresent(key -> keys.put(key, entry)));
        return keys;
    }

    private WsconsKey key(int number) {
        return parsed.keys().getOrDefault(number, WsconsKey.NONE);
    }

    private Keymap withKeys(Map<Integer, WsconsKey> keys) {
        TextEdit edit = file().edit();
        keys.forEach((number, key) -> {
            if (key.equals(key(number))) {
                return;
            }
            if (key.equals(WsconsKey.NONE)) {
                throw new RefusedEdit("a wscons map cannot leave a key without any symbol");
            }
            String text = key.text().orElseThrow(() -> new RefusedEdit("a command goes into the column of Ctrl+Alt"));
            Optional.ofNullable(parsed.definitions().get(number))
                    .filter(definition -> definition.offset() > parsed.lastLookUp())
                    .flatMap(WsconsParser.Definition::symbols)
                    .ifPresentOrElse(
                            span -> edit.replace(span, text), () -> edit.appendLine(WsconsKey.line(number, text)));
        });
        return edited(edit.apply());
    }

    private Map<Key, Row> rows(Map<Key, WsconsKey> keys) {
        Map<Key, Row> rows = new EnumMap<>(Key.class);
        keys.forEach((key, entry) -> rows.put(key, row(entry)));
        return rows;
    }

    private Row row(WsconsKey key) {
        List<Meaning> meanings = key.symbols().stream().map(names::meaning).toList();
        if (meanings.get(Level.SHIFT).is(Effect.KEYPAD)) {
            return Row.of(meanings.get(Level.SHIFT));
        }
        Map<Integer, Meaning> cells = new HashMap<>();
        // A key without a third level says nothing about AltGr.
        int levels = meanings.subList(0, 2).equals(meanings.subList(2, WsconsKey.LEVELS)) ? 2 : WsconsKey.LEVELS;
        IntStream.range(0, levels).forEach(level -> cells.put(level, meanings.get(level)));
        Meaning command = names.meaning(key.command());
        if (!command.is(Effect.NONE) && !command.effect().isModifier()) {
            cells.put(COMMAND_LEVEL, command);
        }
        return Row.withUsualCaps(cells);
    }
}
