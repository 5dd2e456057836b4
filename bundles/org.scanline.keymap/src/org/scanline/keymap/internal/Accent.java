package org.scanline.keymap.internal;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.scanline.keymap.table.ComposeRule;

/** The accents that dead keys put on letters, in the order of syscons' table. */
public enum Accent {
    GRAVE('`', '\u0300', "dead_grave"),
    ACUTE('´', '\u0301', "dead_acute"),
    CIRCUMFLEX('^', '\u0302', "dead_circumflex"),
    TILDE('~', '\u0303', "dead_tilde"),
    MACRON('¯', '\u0304', ""),
    BREVE('˘', '\u0306', "dead_breve"),
    DOT('˙', '\u0307', "dead_dotaccent"),
    DIAERESIS('¨', '\u0308', "dead_diaeresis"),
    SLASH('/', '\u0338', "dead_slash"),
    RING('°', '\u030A', "dead_abovering"),
    CEDILLA('¸', '\u0327', "dead_cedilla"),
    APOSTROPHE('\'', '\u0301', ""),
    DOUBLE_ACUTE('˝', '\u030B', "dead_hungarumlaut"),
    OGONEK('˛', '\u0328', "dead_ogonek"),
    CARON('ˇ', '\u030C', "dead_caron");

    /** From here on, accented Latin letters serve few languages and are missing from console fonts. */
    private static final int RARE_LATIN = 0x180;

    private static final int GREEK = 0x370;
    private static final int RARE_AGAIN = 0x500;

    private final char spacing;
    private final char combining;
    private final String wsconsName;

    Accent(char spacing, char combining, String wsconsName) {
        this.spacing = spacing;
        this.combining = combining;
        this.wsconsName = wsconsName;
    }

    public static Optional<Accent> withSpacing(int codePoint) {
        return Stream.of(values()).filter(accent -> accent.spacing == codePoint).findFirst();
    }

    /** The accented forms that Unicode has of those characters. */
    public static List<ComposeRule> usualRules(int spacing, Collection<Integer> bases) {
        return withSpacing(spacing).stream()
                .flatMap(accent -> bases.stream().sorted().flatMap(base -> accent.on(base).stream()))
                .toList();
    }

    /** The accent itself if a code page holds it, else its look-alike in ASCII. */
    public static int nearest(int spacing, IntPredicate holds) {
        return holds.test(spacing) ? spacing : "'\"-o,,^\"".charAt(Math.max(0, "´¨¯°¸˛ˇ˝".indexOf(spacing)));
    }

    public int spacing() {
        return spacing;
    }

    /** Empty if wscons has none. */
    public String wsconsName() {
        return wsconsName;
    }

    private Optional<ComposeRule> on(int base) {
        int stroked = this == SLASH ? "oOlLdD".indexOf(base) : -1;
        String composed = stroked >= 0
                ? "øØłŁđĐ".substring(stroked, stroked + 1)
                : Normalizer.normalize(Character.toString(base) + combining, Normalizer.Form.NFC);
        int result = composed.charAt(0);
        boolean common = result < RARE_LATIN || result >= GREEK && result < RARE_AGAIN;
        return composed.length() == 1 && common && Character.isLetter(base)
                ? Optional.of(new ComposeRule(spacing, base, result))
                : Optional.empty();
    }
}
