package org.scanline.keymap.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Suggestions;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Binding;
import org.scanline.keymap.Chord;
import org.scanline.keymap.Column;
import org.scanline.keymap.DeadKey;
import org.scanline.keymap.Effect;
import org.scanline.keymap.Flaw;
import org.scanline.keymap.IncludeTree;
import org.scanline.keymap.KeyString;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.Origin;
import org.scanline.keymap.RefusedEdit;
import org.scanline.keymap.internal.convert.Conversion;
import org.scanline.keymap.internal.convert.Layout;
import org.scanline.keymap.internal.convert.Level;
import org.scanline.keymap.internal.convert.Losses;
import org.scanline.keymap.internal.convert.ToLinux;
import org.scanline.keymap.internal.kbd.ToSyscons;
import org.scanline.keymap.internal.keycap.ToPcvt;
import org.scanline.keymap.table.ComposeRule;
import org.scanline.keymap.table.LinuxTable;
import org.scanline.keymap.table.Lock;
import org.scanline.keymap.table.PcvtTable;
import org.scanline.keymap.table.SysconsTable;

/** A keymap whose truth is its text: an edit changes the text and reads it again. */
public abstract class TextKeymap implements Keymap {
    private final KeymapText file;
    private final List<Flaw> flaws;

    protected TextKeymap(KeymapText file, List<Flaw> flaws) {
        this.file = file;
        this.flaws = flaws.stream().limit(Limits.DIAGNOSTICS).toList();
    }

    /** The keymap in terms that every system understands. */
    public abstract Layout layout();

    protected abstract Vocabulary vocabulary();

    /** The canonical name of what a key does in one of its columns. */
    protected abstract String nameAt(int number, Column column);

    protected abstract Optional<Origin> originAt(int number, Column column);

    protected abstract Keymap withNames(int number, Map<Column, String> names);

    /** Gives keys all that other keys have now. */
    protected abstract Keymap withKeysFrom(Map<Integer, Integer> sourcesByTarget);

    /** Reads another text as this one was read. */
    protected abstract Keymap reread(KeymapText text) throws FormatException;

    public final KeymapText file() {
        return file;
    }

    public final boolean hasComments() {
        return Highlighter.hasComment(system(), text().replace(Charsets.declaration(codePage()), ""));
    }

    /** The sum of the column weights that a key with this binding can bring into force. */
    public int columnsOpenedBy(Binding binding) {
        return switch (binding.effect()) {
            case SHIFT, SHIFT_LOCK -> Level.SHIFT;
            case ALT_GR, ALT_GR_LOCK -> Level.ALT_GR;
            case CTRL -> Level.CTRL;
            case ALT -> Level.ALT;
            default -> 0;
        };
    }

    @Override
    public final String text() {
        return file.content();
    }

    @Override
    public final List<Flaw> flaws() {
        return flaws;
    }

    @Override
    public Keymap repaired() {
        return edited(file.plain());
    }

    @Override
    public IncludeTree includes() {
        return new IncludeTree(file.name(), file.path(), 0, List.of());
    }

    @Override
    public final Binding binding(Key key, Column column) {
        OptionalInt number = numbering().number(key);
        return number.isPresent() && hasColumn(column) ? named(nameAt(number.getAsInt(), column)) : parse("");
    }

    @Override
    public final Optional<Origin> origin(Key key, Column column) {
        OptionalInt number = numbering().number(key);
        return number.isPresent() && hasColumn(column) ? originAt(number.getAsInt(), column) : Optional.empty();
    }

    @Override
    public final Binding parse(String input) {
        String word = input.length() == 1 ? input : input.strip();
        if (word.isEmpty()) {
            return bindingFor(Effect.NONE, 0).orElseThrow();
        }
        if (word.codePointCount(0, word.length()) == 1) {
            return named(characterName(word.codePointAt(0)));
        }
        return named(vocabulary()
                .canonical(word)
                .or(() -> CharacterNames.understand(word).map(this::characterName))
                .orElseThrow(() -> new RefusedEdit("unknown name '" + word + "'" + Suggestions.hint(word, names()))));
    }

    @Override
    public final Optional<Binding> bindingFor(Effect effect, int value) {
        return vocabulary().name(Meaning.of(effect, value)).map(this::named);
    }

    @Override
    public final List<Binding> actions() {
        return vocabulary().actionNames().stream().map(this::named).toList();
    }

    @Override
    public final List<String> names() {
        Stream<String> characters = CharacterNames.all().stream()
                .filter(name -> CharacterNames.codePoint(name)
                        .map(Meaning::character)
                        .flatMap(vocabulary()::name)
                        .isPresent());
        return Stream.concat(vocabulary().actionNames().stream(), characters)
                .distinct()
                .toList();
    }

    @Override
    public final Keymap with(Key key, Map<Column, Binding> bindings) {
        Map<Column, String> names = new TreeMap<>(Comparator.comparingInt(Column::number));
        bindings.forEach((column, binding) -> {
            if (!hasColumn(column)) {
                throw new RefusedEdit("this keymap has no column for " + column.name());
            }
            names.put(column, ownName(binding));
        });
        int number = numberOf(key);
        boolean unchanged = names.entrySet().stream()
                .allMatch(wanted -> nameAt(number, wanted.getKey()).equals(wanted.getValue()));
        return unchanged ? this : withNames(number, names);
    }

    @Override
    public final Keymap swap(Key first, Key second) {
        int one = numberOf(first);
        int other = numberOf(second);
        return one == other ? this : withKeysFrom(new TreeMap<>(Map.of(one, other, other, one)));
    }

    @Override
    public final Keymap copy(Key from, Key to) {
        return withKeysFrom(Map.of(numberOf(to), numberOf(from)));
    }

    @Override
    public Keymap withLock(Key key, Column column, Lock lock) {
        throw cannotHold("lock behaviour: the driver decides it");
    }

    @Override
    public List<KeyString> strings() {
        return List.of();
    }

    @Override
    public Keymap withString(String name, String text) {
        throw cannotHold("function-key strings");
    }

    @Override
    public List<DeadKey> deadKeys() {
        return List.of();
    }

    @Override
    public Keymap withDeadKeyRule(String name, int base, int result) {
        throw cannotHold("rules for dead keys");
    }

    @Override
    public Keymap withoutDeadKeyRule(String name, int base) {
        throw cannotHold("rules for dead keys");
    }

    @Override
    public List<ComposeRule> composeRules() {
        return List.of();
    }

    @Override
    public Keymap withComposeRule(ComposeRule rule) {
        throw cannotHold("compose rules");
    }

    @Override
    public Keymap withoutComposeRule(ComposeRule rule) {
        throw cannotHold("compose rules");
    }

    @Override
    public Keymap convertedTo(KeymapSystem target, Options options, Report report) throws FormatException {
        return target == system() ? this : rewrittenFor(target, options, report);
    }

    @Override
    public SysconsTable sysconsTable(Optional<CodePage> codePage) {
        return ToSyscons.table(layout(), codePage, new Losses());
    }

    @Override
    public PcvtTable pcvtTable(CodePage codePage) {
        return ToPcvt.table(layout(), codePage);
    }

    @Override
    public LinuxTable linuxTable() {
        return ToLinux.table(layout(), new Losses());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TextKeymap keymap
                && system() == keymap.system()
                && file.equals(keymap.file)
                && reading().equals(keymap.reading());
    }

    @Override
    public int hashCode() {
        return file.hashCode();
    }

    /** All besides the text that decides what the keymap means. */
    protected List<Object> reading() {
        return List.of(codePage());
    }

    protected boolean hasColumn(Column column) {
        return columns().contains(column);
    }

    protected final Keymap edited(KeymapText text) {
        try {
            return text.equals(file) ? this : reread(text);
        } catch (FormatException e) {
            throw new RefusedEdit(e.diagnostic().message());
        }
    }

    /** A new file with the same layout. */
    protected final Keymap rewrittenFor(KeymapSystem target, Options options, Report report) throws FormatException {
        loseComments(report);
        return Conversion.write(layout(), target, options, report);
    }

    protected final void loseComments(Report report) {
        if (hasComments()) {
            report.lose("the comments");
        }
    }

    protected final int numberOf(Key key) {
        return numbering()
                .number(key)
                .orElseThrow(() -> new RefusedEdit(system().title() + " does not know the key " + Chord.label(key)));
    }

    protected final String characterName(int codePoint) {
        return vocabulary()
                .name(Meaning.character(codePoint))
                .orElseThrow(
                        () -> new RefusedEdit(codePage().map(CodePage::name).orElse("a " + system().title() + " keymap")
                                + " has no " + Binding.label(codePoint)));
    }

    private Binding named(String name) {
        Meaning meaning = vocabulary().meaning(name);
        return new Binding(name, meaning.effect(), meaning.value());
    }

    /** A binding may come from a keymap of another system or code page. */
    private String ownName(Binding binding) {
        return vocabulary()
                .canonical(binding.name())
                .filter(name -> named(name).equals(binding))
                .or(() -> bindingFor(binding.effect(), binding.value()).map(Binding::name))
                .orElseThrow(() -> new RefusedEdit("this keymap cannot hold " + binding.label()));
    }

    private RefusedEdit cannotHold(String what) {
        return new RefusedEdit("a " + system().title() + " keymap holds no " + what);
    }
}
