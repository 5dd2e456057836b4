package org.scanline.keymap.ui.internal.typing;

import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.scanline.hardware.keyboard.Key;
import org.scanline.hardware.keyboard.KeyEvent;
import org.scanline.keymap.Column;
import org.scanline.keymap.Effect;
import org.scanline.keymap.KeyTranslator;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.Keystroke;
import org.scanline.keymap.Modifier;
import org.scanline.keymap.linux.LinuxTranslator;
import org.scanline.keymap.pcvt.PcvtTranslator;
import org.scanline.keymap.syscons.SysconsTranslator;
import org.scanline.keymap.table.KeyNumbering;
import org.scanline.keymap.ui.internal.editing.Layer;

/** A keymap in its own driver, with nothing behind it. */
final class Typewriter {

    private static final Map<Effect, Modifier> HELD_BY = Map.of(
            Effect.SHIFT,
            Modifier.SHIFT,
            Effect.ALT_GR,
            Modifier.ALT_GR,
            Effect.CTRL,
            Modifier.CTRL,
            Effect.ALT,
            Modifier.ALT);

    private final Keymap keymap;
    private final KeyTranslator translator;
    private final Set<Key> held = EnumSet.noneOf(Key.class);
    private Set<Modifier> lastInForce = Set.of();

    Typewriter(Keymap keymap) {
        this.keymap = keymap;
        translator = switch (keymap.system()) {
            case SYSCONS -> new SysconsTranslator(keymap.sysconsTable(keymap.codePage()));
            case PCVT -> new PcvtTranslator(keymap.pcvtTable());
            case LINUX, WSCONS -> new LinuxTranslator(keymap.linuxTable());
        };
    }

    Keymap keymap() {
        return keymap;
    }

    Set<Key> held() {
        return Set.copyOf(held);
    }

    Keystroke send(KeyEvent event) {
        if (event.down()) {
            held.add(event.key());
        } else {
            held.remove(event.key());
        }
        Keystroke stroke = translator.translate(event);
        if (translator.numbering().number(event.key()).isPresent()) {
            lastInForce = stroke.modifiers();
        }
        return stroke;
    }

    /** Whether a key has to stay down to act on others. */
    boolean isHeldModifier(Key key) {
        Effect effect = keymap.binding(key, Column.PLAIN).effect();
        return HELD_BY.containsKey(effect) || effect == Effect.META;
    }

    /** What the next key is looked up under. A driver reports the state before an event, which is right for locks only. */
    Layer layer() {
        Set<Modifier> modifiers = new HashSet<>(lastInForce);
        modifiers.removeAll(HELD_BY.values());
        modifiers.remove(Modifier.META);
        for (Key key : held) {
            Optional.ofNullable(HELD_BY.get(keymap.binding(key, Column.PLAIN).effect()))
                    .ifPresent(modifiers::add);
        }
        if (modifiers.remove(Modifier.SHIFT_LOCK)) {
            modifiers.add(Modifier.SHIFT);
        }
        if (modifiers.remove(Modifier.ALT_GR_LOCK)) {
            modifiers.add(Modifier.ALT_GR);
        }
        return new Layer(modifiers);
    }

    /** The characters that the driver's bytes stand for. */
    String decode(byte[] bytes) {
        boolean eightBit = translator.numbering() != KeyNumbering.LINUX;
        return keymap.codePage()
                .filter(page -> eightBit)
                .map(page -> page.decode(bytes))
                .orElse(new String(bytes, StandardCharsets.UTF_8));
    }
}
