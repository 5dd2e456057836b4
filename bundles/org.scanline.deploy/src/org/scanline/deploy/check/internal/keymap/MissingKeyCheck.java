package org.scanline.deploy.check.internal.keymap;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Binding;
import org.scanline.keymap.Chord;
import org.scanline.keymap.Column;
import org.scanline.keymap.Effect;
import org.scanline.keymap.Keymap;

/** The keys without which one cannot even log in and repair the keymap. */
final class MissingKeyCheck implements Check<Keyboard> {
    private record Needed(String name, Key usual, Effect effect, String consequence) {
        boolean isGivenBy(Binding binding) {
            return effect == Effect.ENTER
                    ? Keyboard.isEnter(binding)
                    : binding.effect() == effect || binding.name().matches("S?" + name + "[LR]");
        }
    }

    private static final List<Needed> NEEDED = List.of(
            new Needed("Enter", Key.ENTER, Effect.ENTER, "a login name or command cannot be ended in the usual way"),
            new Needed("Shift", Key.LEFT_SHIFT, Effect.SHIFT, "capitals and most signs cannot be typed"),
            new Needed("Ctrl", Key.LEFT_CTRL, Effect.CTRL, "Ctrl+C cannot stop a program"));

    @Override
    public void run(Keyboard keyboard, Consumer<Finding> findings) {
        for (Needed needed : NEEDED) {
            // Many keyboards have no keypad, so its Enter does not count.
            if (Stream.of(Key.values())
                    .filter(key -> key != Key.KEYPAD_ENTER)
                    .map(keyboard::plain)
                    .noneMatch(needed::isGivenBy)) {
                Finding finding = keyboard.warning(
                        "missing-key",
                        "no key acts as " + needed.name() + ", so " + needed.consequence(),
                        List.of(new Chord(needed.usual(), Column.PLAIN)));
                boolean free = Keyboard.isIdle(keyboard.plain(needed.usual()));
                findings.accept(keyboard.fixedBy(
                        finding,
                        "Bind " + Chord.label(needed.usual()),
                        free ? List.of(needed) : List.<Needed>of(),
                        MissingKeyCheck::bound));
            }
        }
    }

    private static Keymap bound(Keymap keymap, Needed needed) {
        return keymap.with(needed.usual(), keymap.bindingFor(needed.effect(), 0).orElseGet(() -> keymap.parse("^M")));
    }
}
