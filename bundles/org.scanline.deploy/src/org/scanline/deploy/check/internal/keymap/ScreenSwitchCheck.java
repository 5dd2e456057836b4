package org.scanline.deploy.check.internal.keymap;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Binding;
import org.scanline.keymap.Chord;
import org.scanline.keymap.Column;
import org.scanline.keymap.Effect;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.Modifier;

/** Whether another virtual screen can be reached when a program hangs on this one. */
final class ScreenSwitchCheck implements Check<Keyboard> {
    private static final Set<Effect> SWITCHES = Set.of(Effect.SCREEN, Effect.NEXT_SCREEN, Effect.PREVIOUS_SCREEN);
    private static final List<Key> FUNCTION_KEYS = List.copyOf(EnumSet.range(Key.F1, Key.F10));

    @Override
    public void run(Keyboard keyboard, Consumer<Finding> findings) {
        KeymapSystem system = keyboard.keymap().system();
        // pcvt switches screens whatever its keymap says.
        if (system == KeymapSystem.PCVT || switches(keyboard)) {
            return;
        }
        Column column =
                system == KeymapSystem.WSCONS ? Column.of(Modifier.CTRL, Modifier.ALT) : Column.of(Modifier.ALT);
        List<Key> free = FUNCTION_KEYS.stream()
                .filter(key ->
                        keyboard.has(Effect.ALT) && isFree(keyboard.keymap().binding(key, column), keyboard.plain(key)))
                .toList();
        Finding finding = keyboard.warning(
                "no-screen-switch",
                "no key switches to another virtual screen, so there is no way out of a program that hangs",
                List.of(new Chord(Key.F1, column)));
        findings.accept(keyboard.fixedBy(
                finding,
                "Switch screens with " + column.name() + "+F1 to F10",
                free,
                (now, key) -> now.with(
                        key,
                        column,
                        now.bindingFor(Effect.SCREEN, FUNCTION_KEYS.indexOf(key) + 1)
                                .orElseThrow())));
    }

    /** The commands of wscons are armed by Cmd1 and Cmd2, which need not sit on Ctrl and Alt. */
    private static boolean switches(Keyboard keyboard) {
        boolean armed = keyboard.keymap().system() != KeymapSystem.WSCONS
                || Stream.of("Cmd1", "Cmd2")
                        .noneMatch(name -> keyboard.chords(
                                        binding -> binding.name().equals(name))
                                .isEmpty());
        return armed
                && !keyboard.chords(binding -> SWITCHES.contains(binding.effect()))
                        .isEmpty();
    }

    private static boolean isFree(Binding binding, Binding plain) {
        return binding.kind() == Binding.Kind.NONE || binding.equals(plain);
    }
}
