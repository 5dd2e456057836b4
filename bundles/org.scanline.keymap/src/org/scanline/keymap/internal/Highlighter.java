package org.scanline.keymap.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.Token;

/** Finds the tokens of a text that may be half typed, which the parsers would refuse. */
public final class Highlighter {
    private static final String NUMBER = "\\b(?:U\\+\\p{XDigit}++|0x\\p{XDigit}++|\\d++)\\b";
    private static final String WORD = "[A-Za-z]\\w*+";
    private static final Pattern KBD = pattern("#.*", "'.'", "\\b[OCNB]\\b", NUMBER, WORD);
    private static final Pattern KEYCAP =
            pattern("^#.*", "(?<==)(?:[^:\\\\\r\n]|\\\\.)++", "^[^\\s:][^:\r\n]*+", "(?<=#)\\d++", "(?<=:)\\w++");
    private static final Pattern LINUX = pattern(
            "[#!].*",
            "\"(?:[^\"\\\\\r\n]|\\\\.)*+\"?|'(?:\\\\[0-7]{1,3}|\\\\?.)'",
            "\\b(?i:keycode|keymaps|include|charset|strings?|compose(?=\\h++['Ua])|alt[-_]is[-_]meta|as|usual|for|to"
                    + "|(?:plain|shift[lr]?|altgr|control|alt|ctrl[lr]|capsshift)(?=[\\w\\h]{0,80}keycode))\\b",
            NUMBER,
            WORD);
    private static final Pattern WSCONS = pattern("^\\h*+#.*", "\\bCmd\\w*+", "\\bkey(?:code|sym)\\b", NUMBER, WORD);

    private Highlighter() {}

    public static List<Token> tokens(KeymapSystem system, String text) {
        List<Token> tokens = new ArrayList<>();
        Matcher found = patternOf(system).matcher(text);
        while (found.find()) {
            for (Token.Kind kind : Token.Kind.values()) {
                if (found.start(kind.ordinal() + 1) >= 0) {
                    tokens.add(new Token(found.start(), found.end() - found.start(), kind));
                }
            }
        }
        return tokens;
    }

    static boolean hasComment(KeymapSystem system, String text) {
        return patternOf(system)
                .matcher(text)
                .results()
                .anyMatch(token -> token.start(Token.Kind.COMMENT.ordinal() + 1) >= 0);
    }

    private static Pattern patternOf(KeymapSystem system) {
        return switch (system) {
            case SYSCONS -> KBD;
            case PCVT -> KEYCAP;
            case LINUX -> LINUX;
            case WSCONS -> WSCONS;
        };
    }

    /** Takes an expression for each kind of token, in the order of the kinds. */
    private static Pattern pattern(String... expressions) {
        return Pattern.compile("(" + String.join(")|(", expressions) + ")", Pattern.MULTILINE | Pattern.UNIX_LINES);
    }
}
