package org.scanline.keymap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.table.ComposeRule;
import org.scanline.keymap.table.KeyNumbering;
import org.scanline.keymap.table.LinuxTable;
import org.scanline.keymap.table.Lock;
import org.scanline.keymap.table.PcvtTable;
import org.scanline.keymap.table.SysconsTable;

/**
 * An immutable keymap of any system. It remembers its file's text, so that saving changes only what was edited. An edit
 * that the format cannot express throws {@link RefusedEdit}; none ever changes an included file.
 */
public interface Keymap {
    KeymapSystem system();

    /** The text of the file, with the line ends that it had. */
    String text();

    KeyNumbering numbering();

    /** What the bytes of an 8-bit keymap mean; none if it types Unicode. */
    Optional<CodePage> codePage();

    /** What the system's own loader would object to, although the file could be read. */
    List<Flaw> flaws();

    /** The same keymap without the flaws that are {@linkplain Flaw.Kind#isRepairable repairable}. */
    Keymap repaired();

    /** The file itself, with the files that it includes as children. */
    IncludeTree includes();

    /** The levels that a key has, the plain one first. */
    List<Column> columns();

    /** What the key does once this keymap is loaded; nothing if the system lacks the key or the column. */
    Binding binding(Key key, Column column);

    /** Where the binding is written; nowhere if it is built into the system. */
    Optional<Origin> origin(Key key, Column column);

    /**
     * Understands a character, {@code U+20AC}, {@code ^C}, the system's own names, and X11 and Unicode character names.
     * Empty input means no binding.
     */
    Binding parse(String input);

    /**
     * The system's way to say this, if it has one.
     *
     * @param value what the effect takes, else 0
     */
    Optional<Binding> bindingFor(Effect effect, int value);

    /** All that a key can do on this system besides typing a character. */
    List<Binding> actions();

    /** Names for completion: those of the actions, then those of the characters that this keymap can hold. */
    List<String> names();

    Keymap with(Key key, Map<Column, Binding> bindings);

    default Keymap with(Key key, Column column, Binding binding) {
        return with(key, Map.of(column, binding));
    }

    /** Binds every column of the key, as a modifier needs. */
    default Keymap with(Key key, Binding binding) {
        return with(key, columns().stream().collect(Collectors.toMap(column -> column, column -> binding)));
    }

    Keymap swap(Key first, Key second);

    Keymap copy(Key from, Key to);

    /** The locks that act on the key in this column. */
    Lock lock(Key key, Column column);

    /** Takes one of {@link KeymapSystem#locks}, for this column and those that differ from it by Shift. */
    Keymap withLock(Key key, Column column, Lock lock);

    /** The function-key strings, by the names that bindings use. */
    List<KeyString> strings();

    Keymap withString(String name, String text);

    /** The dead keys that are bound or defined. */
    List<DeadKey> deadKeys();

    /** Adds a rule to the dead key of this name, or replaces the one for that base. */
    Keymap withDeadKeyRule(String name, int base, int result);

    Keymap withoutDeadKeyRule(String name, int base);

    /** What Compose and two characters type. On Linux the dead keys share these rules. */
    List<ComposeRule> composeRules();

    /** Adds the rule, or replaces the one for the same two characters. */
    Keymap withComposeRule(ComposeRule rule);

    Keymap withoutComposeRule(ComposeRule rule);

    /**
     * The same layout for a system, with what was lost in the report.
     *
     * @param options {@link Options#CHARSET} and those of {@link KeymapFormats}
     */
    Keymap convertedTo(KeymapSystem target, Options options, Report report) throws FormatException;

    /**
     * The table that syscons would load.
     *
     * @param codePage what another system's characters are converted to, or none for the Unicode variant; a
     *     {@code .kbd} file keeps its own
     */
    SysconsTable sysconsTable(Optional<CodePage> codePage);

    /**
     * pcvt's table after {@code kcon -m}.
     *
     * @param codePage what another system's characters are converted to; a keycap entry keeps its bytes
     */
    PcvtTable pcvtTable(CodePage codePage);

    /** The same in the keymap's own code page, or in Latin-1 if it has none. */
    default PcvtTable pcvtTable() {
        return pcvtTable(codePage().orElse(CodePage.LATIN_1));
    }

    /** The kernel's table after {@code loadkeys -u}; converted if this is another system's keymap. */
    LinuxTable linuxTable();
}
