package org.scanline.deploy.check.internal.keymap;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.keymap.Chord;
import org.scanline.keymap.DeadKey;
import org.scanline.keymap.Effect;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.Recipes;

/** Dead keys that put their accent on nothing. */
final class DeadKeyCheck implements Check<Keyboard> {
    @Override
    public void run(Keyboard keyboard, Consumer<Finding> findings) {
        Keymap keymap = keyboard.keymap();
        if (!keymap.system().canEdit(KeymapSystem.Table.DEAD_KEYS)) {
            return;
        }
        Set<String> idle = keymap.deadKeys().stream()
                .filter(key -> key.rules().isEmpty())
                .map(DeadKey::name)
                .collect(Collectors.toSet());
        List<Chord> chords = keyboard.chords(binding -> idle.contains(binding.name()));
        List<String> names = chords.stream()
                .map(chord -> chord.bindingIn(keymap).name())
                .distinct()
                .toList();
        if (names.isEmpty()) {
            return;
        }
        Finding finding = keyboard.warning(
                "dead-key-without-rules",
                "there are no rules for " + Keyboard.listed(names.stream()) + ", so the next letter will get no accent",
                chords);
        List<String> accents = names.stream()
                .filter(name -> keymap.parse(name).effect() == Effect.DEAD_KEY)
                .toList();
        findings.accept(keyboard.fixedBy(finding, "Add the usual rules", accents, Recipes::withUsualRules));
    }
}
