package org.scanline.keymap.ui.internal.editing;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanline.keymap.Binding;
import org.scanline.keymap.Effect;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.RefusedEdit;

/** How characters, bindings and strings are put into words, and read back from them. */
public final class Wording {
    private static final String ESCAPED = "\033\n\r\t\\";
    private static final String LETTERS = "Enrt\\";
    private static final Pattern ESCAPE = Pattern.compile("\\\\([0-3][0-7]{2}|[0-7]{1,2}|.|$)");

    private Wording() {}

    /** Whether a character has a picture of its own, unlike a control or a space. */
    public static boolean isVisible(int codePoint) {
        return codePoint > ' ' && Binding.label(codePoint).endsWith(Character.toString(codePoint));
    }

    /** "U+00E9 latin small letter e with acute". */
    public static String describe(int codePoint) {
        String name = Character.getName(codePoint);
        return "U+%04X%s".formatted(codePoint, name == null ? "" : " " + name.toLowerCase(Locale.ROOT));
    }

    /** What a binding does, for one who does not know its system's names. */
    public static String describe(Binding binding) {
        return switch (binding.effect()) {
            case NONE -> "nothing";
            case CHARACTER -> describe(binding.value());
            case DEAD_KEY -> "dead key " + binding.label();
            case TEXT -> "a string";
            case FUNCTION_KEY -> "function key " + binding.value();
            case META_CHARACTER -> "Meta and " + Binding.label(binding.value());
            case KEYPAD -> "keypad " + binding.label();
            case SCREEN -> "switch to screen " + binding.value();
            case ALT_GR, ALT_GR_LOCK -> binding.label();
            case OTHER -> "an action of this system";
            default -> binding.effect().name().replace('_', ' ').toLowerCase(Locale.ROOT);
        };
    }

    /** What a user would type for a character. */
    public static String input(int codePoint) {
        boolean plain = isVisible(codePoint) && Character.getType(codePoint) != Character.NON_SPACING_MARK;
        return plain ? Character.toString(codePoint) : "U+%04X".formatted(codePoint);
    }

    /** What a user would type for a binding. */
    public static String input(Binding binding) {
        if (binding.effect() == Effect.NONE) {
            return "";
        }
        return binding.effect() == Effect.CHARACTER && isVisible(binding.value())
                ? input(binding.value())
                : binding.name();
    }

    /** The character that a user means, if the keymap can hold it. */
    public static int character(Keymap keymap, String input) {
        int codePoint = keymap.parse(input).codePoint();
        if (codePoint < 0) {
            throw new RefusedEdit(input.isBlank() ? "a character is missing" : "'" + input + "' is not a character");
        }
        return codePoint;
    }

    /** A string with its controls spelt out. */
    public static String escape(String text) {
        StringBuilder shown = new StringBuilder();
        for (char next : text.toCharArray()) {
            int known = ESCAPED.indexOf(next);
            if (known >= 0) {
                shown.append('\\').append(LETTERS.charAt(known));
            } else {
                shown.append(Character.isISOControl(next) ? "\\%03o".formatted((int) next) : String.valueOf(next));
            }
        }
        return shown.toString();
    }

    /** Undoes {@link #escape}. */
    public static String unescape(String typed) {
        return ESCAPE.matcher(typed).replaceAll(found -> Matcher.quoteReplacement(escaped(found.group(1))));
    }

    private static String escaped(String code) {
        if (code.matches("[0-7]+")) {
            return Character.toString(Integer.parseInt(code, 8));
        }
        int known = code.isEmpty() ? -1 : LETTERS.indexOf(code.replace('e', 'E'));
        if (known < 0) {
            throw new RefusedEdit("unknown escape '\\" + code + "'; use \\E, \\n, \\r, \\t, \\\\ or octal digits");
        }
        return ESCAPED.substring(known, known + 1);
    }
}
