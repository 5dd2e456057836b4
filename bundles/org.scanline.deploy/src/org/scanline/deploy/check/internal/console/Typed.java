package org.scanline.deploy.check.internal.console;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scanline.deploy.TargetSystem;
import org.scanline.formats.CodePage;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.table.Keysym;
import org.scanline.keymap.table.LinuxTable;
import org.scanline.keymap.table.PcvtTable;
import org.scanline.keymap.table.SysconsEntry;
import org.scanline.keymap.table.SysconsTable;

/**
 * What the keys of a keymap type.
 *
 * @param direct what one key types: bytes if there is a code page, else code points
 * @param composed what only a dead key and another key give
 */
public record Typed(Optional<CodePage> page, Set<Integer> direct, Set<Integer> composed) {
    /** @param page what a system without Unicode takes another system's keymap to be converted to */
    public static Typed on(TargetSystem target, Keymap keymap, CodePage page) {
        return switch (target.family()) {
            case LINUX -> of(keymap.linuxTable());
            case WSCONS -> of(keymap.linuxTable()).composingLatin1();
            case VT -> of(keymap.sysconsTable(Optional.empty()));
            case SYSCONS -> of(keymap.sysconsTable(Optional.of(page)));
            case PCVT ->
                of(
                        keymap.pcvtTable(page),
                        keymap.system() == KeymapSystem.PCVT ? keymap.codePage().orElse(page) : page);
        };
    }

    /** The printable characters beyond ASCII that some of these codes stand for. */
    public List<Integer> characters(Set<Integer> codes) {
        return codes.stream()
                .map(this::character)
                .filter(each -> each > '~' && !Character.isISOControl(each))
                .toList();
    }

    int character(int code) {
        return page.map(known -> code < CodePage.SIZE ? known.codePoint(code) : CodePage.NONE)
                .orElse(code);
    }

    /** The dead keys of wscons have fixed rules. */
    private Typed composingLatin1() {
        return of(page, direct, composed.stream().filter(character -> character < CodePage.SIZE));
    }

    private static Typed of(LinuxTable table) {
        Set<Integer> direct = new TreeSet<>();
        Set<Integer> accents = new HashSet<>();
        for (int column : table.columns()) {
            for (int key = 0; key < LinuxTable.KEYS; key++) {
                int cell = table.cell(column, key);
                if (Keysym.type(cell) == Keysym.DEAD && Keysym.value(cell) < Keysym.DEAD_ACCENTS.length()) {
                    accents.add((int) Keysym.DEAD_ACCENTS.charAt(Keysym.value(cell)));
                }
                direct.add(Keysym.character(cell));
            }
        }
        return of(
                Optional.empty(),
                direct,
                table.composeRules().stream()
                        .filter(rule -> accents.contains(rule.first()) && direct.contains(rule.second()))
                        .map(rule -> rule.result()));
    }

    private static Typed of(SysconsTable table) {
        Set<Integer> direct = table.rows().values().stream()
                .flatMap(row -> row.entries().stream())
                .filter(SysconsEntry::isCharacter)
                .map(SysconsEntry::value)
                .collect(Collectors.toCollection(TreeSet::new));
        return of(
                table.codePage(),
                direct,
                table.accents().values().stream()
                        .flatMap(accent -> accent.pairs().stream())
                        .map(pair -> pair.result()));
    }

    /** Counts the keys that send a single byte. */
    private static Typed of(PcvtTable table, CodePage page) {
        Set<Integer> direct = table.overlays().values().stream()
                .flatMap(key -> key.strings().stream())
                .filter(string -> string.length() == 1)
                .map(string -> (int) string.charAt(0))
                .collect(Collectors.toCollection(TreeSet::new));
        return new Typed(Optional.of(page), direct, Set.of());
    }

    private static Typed of(Optional<CodePage> page, Set<Integer> direct, Stream<Integer> results) {
        return new Typed(
                page,
                direct,
                results.filter(code -> !direct.contains(code)).collect(Collectors.toCollection(TreeSet::new)));
    }
}
