package org.scanline.keymap;

/**
 * What a key does in one column.
 *
 * @param name as the keymap's own system spells it, which {@link Keymap#parse} understands
 * @param value what the effect takes, else 0
 */
public record Binding(String name, Effect effect, int value) {
    private static final int DELETE = 0x7F;

    /** The broad sorts of binding, which an editor may draw differently. */
    public enum Kind {
        NONE,
        CHARACTER,
        DEAD_KEY,
        STRING,
        ACTION
    }

    /** A character in a form that can be seen: {@code é}, {@code Tab}, {@code ^C}, {@code U+00A0}. */
    public static String label(int codePoint) {
        return switch (codePoint) {
            case '\b' -> "BS";
            case '\t' -> "Tab";
            case '\r' -> "CR";
            case 0x1B -> "Esc";
            case ' ' -> "Space";
            case DELETE -> "DEL";
            default -> codePoint < ' ' ? "^" + (char) (codePoint + '@') : visible(codePoint);
        };
    }

    public Kind kind() {
        return switch (effect) {
            case NONE -> Kind.NONE;
            case CHARACTER -> Kind.CHARACTER;
            case DEAD_KEY -> Kind.DEAD_KEY;
            case TEXT, FUNCTION_KEY -> Kind.STRING;
            default -> Kind.ACTION;
        };
    }

    /** The character that it types at once, on the keypad under Num Lock; else -1. */
    public int codePoint() {
        return effect == Effect.CHARACTER || effect == Effect.KEYPAD ? value : -1;
    }

    /** A short text for a key cap. */
    public String label() {
        return switch (effect) {
            case CHARACTER, DEAD_KEY, META_CHARACTER -> effect.label() + label(value);
            case KEYPAD -> value == '\r' ? Effect.ENTER.label() : label(value);
            case FUNCTION_KEY, SCREEN -> effect.label() + value;
            case TEXT, OTHER -> name;
            default -> effect.label();
        };
    }

    private static String visible(int codePoint) {
        return switch (Character.getType(codePoint)) {
            case Character.NON_SPACING_MARK -> "◌" + Character.toString(codePoint);
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SPACE_SEPARATOR,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR,
                    Character.SURROGATE,
                    Character.UNASSIGNED -> "U+%04X".formatted(codePoint);
            default -> Character.toString(codePoint);
        };
    }
}
