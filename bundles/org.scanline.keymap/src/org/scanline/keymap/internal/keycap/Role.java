package org.scanline.keymap.internal.keycap;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scanline.keymap.Effect;
import org.scanline.keymap.table.PcvtKey;
import org.scanline.keymap.table.PcvtKey.Type;
import org.scanline.keymap.table.PcvtTable;

/** The locks and modifiers that a field can make a key, in the order in which {@code kcon} sets them. */
enum Role {
    CAPSLOCK("ca", Type.CAPS, Effect.CAPS_LOCK),
    SHIFTLOCK("sh", Type.SHFTLOCK, Effect.SHIFT_LOCK),
    NUMLOCK("nl", Type.NUM, Effect.NUM_LOCK),
    SCROLLLOCK("sc", Type.SCROLL, Effect.SCROLL_LOCK),
    ALT("m", Type.META, Effect.ALT),
    ALTGR("l", Type.ALTGR, Effect.ALT_GR),
    SHIFT("h", Type.SHIFT, Effect.SHIFT),
    CTRL("t", Type.CTL, Effect.CTRL);

    private final List<String> fields;
    private final Type type;
    private final Effect effect;

    Role(String prefix, Type type, Effect effect) {
        this.fields = prefix.length() > 1
                ? List.of(prefix)
                : IntStream.rangeClosed(1, 9).mapToObj(slot -> prefix + slot).toList();
        this.type = type;
        this.effect = effect;
    }

    static Optional<Role> of(Type type) {
        return find(role -> role.type == type);
    }

    static Optional<Role> of(Effect effect) {
        return find(role -> role.effect == effect);
    }

    static Optional<Role> named(String word) {
        return find(role -> role.word().equalsIgnoreCase(word));
    }

    static boolean isField(String name) {
        return find(role -> role.fields.contains(name)).isPresent();
    }

    /** The names of the fields, each of which can give the role to one key. */
    List<String> fields() {
        return fields;
    }

    Effect effect() {
        return effect;
    }

    /** The name in the editor. */
    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The definition of a key in this role. */
    PcvtKey on(int number) {
        return PcvtTable.builtIn(number).withType(type);
    }

    private static Optional<Role> find(Predicate<Role> wanted) {
        return Stream.of(values()).filter(wanted).findFirst();
    }
}
