package org.scanline.keymap.internal;

import org.scanline.keymap.Binding;
import org.scanline.keymap.Effect;

/**
 * A binding apart from any system's spelling.
 *
 * @param text the string of {@link Effect#TEXT}, or the name of {@link Effect#OTHER}
 */
public record Meaning(Effect effect, int value, String text) {
    public static final Meaning NONE = of(Effect.NONE);

    public static Meaning of(Effect effect) {
        return of(effect, 0);
    }

    public static Meaning of(Effect effect, int value) {
        return new Meaning(effect, value, "");
    }

    public static Meaning character(int codePoint) {
        return of(Effect.CHARACTER, codePoint);
    }

    public static Meaning text(String text) {
        return text.codePointCount(0, text.length()) == 1
                ? character(text.codePointAt(0))
                : new Meaning(Effect.TEXT, 0, text);
    }

    public static Meaning other(String name) {
        return new Meaning(Effect.OTHER, 0, name);
    }

    public boolean is(Effect wanted) {
        return effect == wanted;
    }

    /** Whether it belongs to a layout proper: a dead key, or a character other than the controls and the space. */
    public boolean isGraphic() {
        return is(Effect.DEAD_KEY) || is(Effect.CHARACTER) && value > ' ' && !Character.isISOControl(value);
    }

    /** Whether this is a letter and the other its capital. */
    public boolean hasCapital(Meaning other) {
        return is(Effect.CHARACTER)
                && other.is(Effect.CHARACTER)
                && value != other.value
                && (Character.toUpperCase(value) == other.value || Character.toLowerCase(other.value) == value);
    }

    public String label() {
        return new Binding(is(Effect.TEXT) ? '"' + text.replace("\033", "\\E") + '"' : text, effect, value).label();
    }
}
