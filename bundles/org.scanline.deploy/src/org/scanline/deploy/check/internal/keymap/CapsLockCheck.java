package org.scanline.deploy.check.internal.keymap;

import java.util.List;
import java.util.function.Consumer;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.formats.CodePage;
import org.scanline.keymap.Chord;
import org.scanline.keymap.Column;
import org.scanline.keymap.Effect;
import org.scanline.keymap.Flaw;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.table.Lock;

/** Letters that have their capital under Shift, but stay small under Caps Lock. */
final class CapsLockCheck implements Check<Keyboard> {
    static final String RULE = "caps-lock-ignored";

    @Override
    public void run(Keyboard keyboard, Consumer<Finding> findings) {
        if (!keyboard.has(Effect.CAPS_LOCK)) {
            return;
        }
        Keymap keymap = keyboard.keymap();
        // A locked AltGr gives a second alphabet; a held one gives only the odd letter.
        List<Column> columns =
                keyboard.has(Effect.ALT_GR_LOCK) ? List.of(Column.PLAIN, Column.ALT_GR) : List.of(Column.PLAIN);
        boolean reportedByReader = keymap.flaws().stream().anyMatch(flaw -> flaw.kind() == Flaw.Kind.CAPS_LOCK_IGNORED);
        List<Chord> letters = keyboard.typing().chords().stream()
                .filter(chord -> columns.contains(chord.column()) && hasCapital(keymap, chord))
                .filter(chord -> !keymap.lock(chord.key(), chord.column()).caps())
                .filter(chord -> !reportedByReader || canMark(keymap, chord))
                .toList();
        if (letters.isEmpty()) {
            return;
        }
        List<Chord> fixable =
                letters.stream().filter(chord -> canMark(keymap, chord)).toList();
        String shown = Keyboard.listed(
                letters.stream().map(chord -> chord.bindingIn(keymap).label()));
        String message = "Caps Lock will not act on " + shown
                + (fixable.isEmpty()
                        ? ", and " + keymap.system().title() + " has no mark that would make it; use Shift"
                        : "");
        Finding finding = fixable.isEmpty()
                ? Keyboard.at(
                        keyboard.file().info(RULE, message), keyboard.file().value(), letters)
                : keyboard.warning(RULE, message, letters);
        findings.accept(keyboard.fixedBy(
                finding,
                "Let Caps Lock act",
                fixable,
                (now, chord) -> now.withLock(
                        chord.key(),
                        chord.column(),
                        Lock.of(true, now.lock(chord.key(), chord.column()).num()))));
    }

    private static boolean hasCapital(Keymap keymap, Chord chord) {
        int small = chord.bindingIn(keymap).codePoint();
        return Character.isLowerCase(small)
                && capital(keymap, chord) != small
                && Character.toUpperCase(small) == capital(keymap, chord);
    }

    private static int capital(Keymap keymap, Chord chord) {
        return keymap.binding(chord.key(), chord.column().withShiftFlipped()).codePoint();
    }

    /** A Linux cell has room for the mark only beside a byte. */
    private static boolean canMark(Keymap keymap, Chord chord) {
        return keymap.system().locks().contains(Lock.CAPS)
                && (keymap.system() != KeymapSystem.LINUX
                        || Math.max(chord.bindingIn(keymap).codePoint(), capital(keymap, chord)) < CodePage.SIZE);
    }
}
