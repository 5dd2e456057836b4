package org.scanline.palette.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanline.ui.Highlighter;

/** Colours what the text formats of palettes have in common: colours, numbers, strings and lines of comment. */
final class PaletteHighlighter implements Highlighter {
    private static final Pattern TOKEN = Pattern.compile(
            "(?<colour>#\\p{XDigit}{6}\\b)|(?<comment>^\\s*(?:!|//|#(?!define|if|else|endif|include)).*)|\\b(?:0x\\p{XDigit}+|\\d+(?:\\.\\d+)?)\\b");

    @Override
    public List<Token> tokens(String line) {
        List<Token> tokens = new ArrayList<>();
        Matcher match = TOKEN.matcher(line);
        while (match.find()) {
            Kind plain = match.group("colour") != null ? Kind.STRING : Kind.NUMBER;
            tokens.add(new Token(
                    match.start(), match.end() - match.start(), match.group("comment") != null ? Kind.COMMENT : plain));
        }
        return tokens;
    }
}
