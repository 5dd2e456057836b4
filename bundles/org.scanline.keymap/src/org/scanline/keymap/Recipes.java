package org.scanline.keymap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.internal.Accent;
import org.scanline.keymap.table.ComposeRule;
import org.scanline.keymap.table.SysconsAccent;

/** The common wishes, each as one edit. */
public final class Recipes {
    private static final int ESCAPE = 0x1B;

    private Recipes() {}

    public static Keymap capsAsCtrl(Keymap keymap) {
        return rebind(keymap, Key.CAPS_LOCK, Effect.CTRL, 0);
    }

    public static Keymap capsAsEscape(Keymap keymap) {
        return rebind(keymap, Key.CAPS_LOCK, Effect.CHARACTER, ESCAPE);
    }

    /** Unbinds all that reboots, halts or powers off. */
    public static Keymap withoutRebootKeys(Keymap keymap) {
        if (keymap.bindingFor(Effect.REBOOT, 0).isEmpty()) {
            throw new RefusedEdit(keymap.system().title() + " keymaps have no say in what Ctrl+Alt+Del does");
        }
        return without(keymap, Set.of(Effect.REBOOT, Effect.HALT, Effect.POWER_OFF));
    }

    /** Unbinds these effects wherever they are. */
    public static Keymap without(Keymap keymap, Set<Effect> effects) {
        Binding nothing = keymap.parse("");
        Keymap changed = keymap;
        for (Key key : Key.values()) {
            Map<Column, Binding> unbound = new HashMap<>();
            for (Column column : keymap.columns()) {
                if (effects.contains(changed.binding(key, column).effect())) {
                    unbound.put(column, nothing);
                }
            }
            changed = unbound.isEmpty() ? changed : changed.with(key, unbound);
        }
        return changed;
    }

    /** Gives a dead key the rules that Unicode suggests for the keymap's letters, as far as the keymap can hold them. */
    public static Keymap withUsualRules(Keymap keymap, String deadKey) {
        Keymap changed = keymap;
        List<ComposeRule> rules =
                Accent.usualRules(keymap.parse(deadKey).value(), new Typing(keymap).characters()).stream()
                        .filter(rule -> keymap.bindingFor(Effect.CHARACTER, rule.result())
                                .isPresent())
                        .limit(SysconsAccent.MAX_PAIRS)
                        .toList();
        for (ComposeRule rule : rules) {
            changed = changed.withDeadKeyRule(deadKey, rule.second(), rule.result());
        }
        return changed;
    }

    private static Keymap rebind(Keymap keymap, Key key, Effect effect, int value) {
        return keymap.with(key, keymap.bindingFor(effect, value).orElseThrow());
    }
}
