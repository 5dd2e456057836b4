package org.scanline.keymap.internal.linux;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Flaw;
import org.scanline.keymap.IncludeTree;
import org.scanline.keymap.internal.Span;
import org.scanline.keymap.table.ComposeRule;
import org.scanline.keymap.table.KeyNumbering;
import org.scanline.keymap.table.Keysym;
import org.scanline.keymap.table.LinuxTable;

/** All that a Linux keymap and its included files say, and where. The parser fills it; afterwards it is only read. */
final class KmapContents {
    /**
     * A compose rule.
     *
     * @param result where its result is written; none if it is one of the usual rules
     */
    record Rule(ComposeRule rule, Site site, Optional<Span> result) {}

    /** The {@code charset} lines that switch Unicode off. */
    final List<Site> unicodeSwitches = new ArrayList<>();

    final KeyCells cells = new KeyCells();
    final List<Rule> rules = new ArrayList<>();
    final List<IncludeTree> includes = new ArrayList<>();

    /** The files that the keymap's own file includes, by their quoted names. */
    final Map<KmapLexer.Word, Path> ownIncludes = new HashMap<>();

    /** The quoted text of each string that has one, by the value of its cell. */
    final Map<Integer, Site> stringSites = new HashMap<>();

    /** What stands in for the words of the keymap's own file that not every loadkeys takes. */
    final Map<Span, String> repairs = new HashMap<>();

    private final Map<Integer, List<KeyLine>> ownLines = new HashMap<>();
    private final Map<Integer, Span> lastAnchors = new HashMap<>();
    private final LinuxTable.Builder table = new LinuxTable.Builder();
    private final List<Flaw> flaws = new ArrayList<>();
    private final Set<String> noted = new HashSet<>();
    private boolean endsInLatin1;

    void add(KeyLine line) throws FormatException {
        cells.apply(line);
        if (line.keycode() < LinuxTable.KEYS) {
            lastAnchors.put(line.keycode(), line.site().anchor());
            if (line.site().isOwn()) {
                ownLines.computeIfAbsent(line.keycode(), keycode -> new ArrayList<>())
                        .add(line);
            }
        }
    }

    void add(Rule rule) {
        table.compose(rule.rule());
        rules.add(rule);
    }

    void addString(int value, String bytes, Optional<Site> site) {
        table.string(value, bytes);
        stringSites.remove(value);
        site.ifPresent(quoted -> stringSites.put(value, quoted));
    }

    /** Leaves out a flaw with the same words as an earlier one in its file. */
    void add(Flaw flaw) {
        if (flaws.size() < Limits.DIAGNOSTICS && noted.add(flaw.origin().file() + flaw.message())) {
            flaws.add(flaw);
        }
    }

    /** Whether bytes would be Latin-1 in a line that is added at the end. */
    boolean endsInLatin1() {
        return endsInLatin1;
    }

    void finish(KmapCharset last) {
        endsInLatin1 = last.equals(KmapCharset.LATIN_1);
        cells.finish();
        cells.copyTo(table);
        // ckbcomp's Caps Lock key locks a modifier whose columns hold the capitals, so its letters need no mark.
        if (Keysym.type(patch().cell(0, KeyNumbering.LINUX.number(Key.CAPS_LOCK).orElseThrow())) == Keysym.LOCK) {
            flaws.removeIf(flaw -> flaw.kind() == Flaw.Kind.CAPS_LOCK_IGNORED);
        }
    }

    List<Flaw> flaws() {
        return flaws;
    }

    /** What the file changes. */
    LinuxTable patch() {
        return table.soFar();
    }

    /** The statements for a key in the keymap's own file. */
    List<KeyLine> ownLines(int keycode) {
        return ownLines.getOrDefault(keycode, List.of());
    }

    /** The last statement of the keymap's own file that sets the key, itself or through an included file. */
    Optional<Span> lastAnchor(int keycode) {
        return Optional.ofNullable(lastAnchors.get(keycode));
    }
}
