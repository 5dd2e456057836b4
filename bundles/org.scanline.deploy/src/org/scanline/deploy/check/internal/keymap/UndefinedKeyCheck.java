package org.scanline.deploy.check.internal.keymap;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Chord;
import org.scanline.keymap.Column;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;

/** syscons fills the rows that a file leaves out with NUL characters, not with "nop". */
final class UndefinedKeyCheck implements Check<Keyboard> {
    private static final String RULE = "undefined-key";

    /** Keys that only Japanese and Brazilian keyboards have. */
    private static final Set<Key> RARE = Set.of(Key.RO, Key.YEN, Key.KANA, Key.HENKAN, Key.MUHENKAN);

    @Override
    public void run(Keyboard keyboard, Consumer<Finding> findings) {
        Keymap keymap = keyboard.keymap();
        if (keymap.system() != KeymapSystem.SYSCONS) {
            return;
        }
        List<Chord> chords = keyboard.chords(binding -> binding.codePoint() == 0).stream()
                .filter(chord -> !RARE.contains(chord.key())
                        && keymap.origin(chord.key(), chord.column()).isEmpty())
                .filter(chord ->
                        chord.column().equals(Column.PLAIN) || chord.column().equals(Column.ALT_GR))
                .filter(chord -> keymap.binding(chord.key(), chord.column().withShiftFlipped())
                                .codePoint()
                        == 0)
                .toList();
        if (!chords.isEmpty()) {
            Finding finding = keyboard.warning(
                    RULE,
                    "the file has no row for " + Keyboard.listed(chords.stream().map(Chord::label))
                            + ", and such a key sends NUL",
                    chords);
            findings.accept(keyboard.fixedBy(
                    finding,
                    "Make them do nothing",
                    chords,
                    (now, chord) -> now.with(chord.key(), chord.column(), now.parse(""))));
        }
    }
}
