package org.scanline.keymap.internal.convert;

import java.util.Optional;
import org.scanline.keymap.Effect;
import org.scanline.keymap.internal.Meaning;

/** The weights of the four modifiers that conversion knows. A level is a sum of them. */
public final class Level {
    public static final int SHIFT = 1;
    public static final int ALT_GR = 2;
    public static final int CTRL = 4;
    public static final int ALT = 8;
    public static final int COUNT = 16;

    private Level() {}

    public static boolean has(int level, int weight) {
        return (level & weight) != 0;
    }

    /** What Ctrl makes of a character by the rules of ASCII. */
    public static Optional<Meaning> control(Meaning meaning) {
        int upper = meaning.value() >= 'a' && meaning.value() <= 'z' ? meaning.value() - ' ' : meaning.value();
        return meaning.is(Effect.CHARACTER) && upper >= '@' && upper <= '_'
                ? Optional.of(Meaning.character(upper - '@'))
                : Optional.empty();
    }
}
