package org.scanline.deploy.check.internal.keymap;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.deploy.check.internal.Words;
import org.scanline.formats.CodePage;
import org.scanline.keymap.Chord;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.table.ComposeRule;

/** Whether the characters of a {@code .kbd} file are what the system takes them for: bytes, or Unicode. */
final class KbdVariantCheck implements Check<Subject<Keymap>> {
    private static final String RULE = "kbd-variant";

    @Override
    public void run(Subject<Keymap> file, Consumer<Finding> findings) {
        Keymap keymap = file.value();
        if (keymap.system() != KeymapSystem.SYSCONS || !Keyboard.isNative(file)) {
            return;
        }
        boolean vt = file.target().isUnicode();
        if (vt) {
            checkAccents(file, findings);
        }
        Optional<CodePage> page = keymap.codePage();
        if (!file.asIs() || vt == page.isEmpty()) {
            return;
        }
        List<Chord> chords = Chord.all(keymap).stream()
                .filter(chord -> isMisread(chord.bindingIn(keymap).codePoint(), page))
                .toList();
        if (!chords.isEmpty()) {
            String characters = Words.characters(chords.stream()
                    .map(chord -> chord.bindingIn(keymap).codePoint())
                    .distinct()
                    .toList());
            findings.accept(Keyboard.at(misread(file, characters), keymap, chords));
        }
    }

    private static boolean isMisread(int character, Optional<CodePage> page) {
        return character >= 0
                && page.map(known -> known.code(character) != character).orElse(character >= CodePage.SIZE);
    }

    private static Finding misread(Subject<Keymap> file, String characters) {
        if (file.target() == TargetSystem.DRAGONFLY) {
            return file.error(
                    Flaws.OUT_OF_RANGE,
                    "kbdcontrol on DragonFly BSD refuses characters above 255, such as " + characters
                            + "; export the keymap, or convert it with a code page");
        }
        return file.target().isUnicode()
                ? file.warning(
                        RULE,
                        "vt takes these bytes for Unicode, so Latin-1 letters will come out in place of " + characters
                                + "; export the keymap, or convert it to vt-kbd")
                : file.warning(
                        RULE,
                        "syscons sends one byte for a key, so rubbish will come out in place of " + characters
                                + "; export the keymap, or convert it with a code page");
    }

    private static void checkAccents(Subject<Keymap> file, Consumer<Finding> findings) {
        List<Integer> cut = file.value().deadKeys().stream()
                .flatMap(key -> key.rules().stream())
                .filter(rule -> Math.max(rule.second(), rule.result()) >= CodePage.SIZE)
                .map(ComposeRule::result)
                .distinct()
                .toList();
        if (!cut.isEmpty() && (file.value().codePage().isEmpty() || !file.asIs())) {
            findings.accept(file.warning(
                    "dead-key-cut",
                    "kbdcontrol of FreeBSD 10.4 to 12.1 cuts dead-key rules to 8 bits, so other characters will come out in place of "
                            + Words.characters(cut) + "; give them keys of their own"));
        }
    }
}
