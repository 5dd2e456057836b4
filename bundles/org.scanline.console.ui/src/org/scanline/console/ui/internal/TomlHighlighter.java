package org.scanline.console.ui.internal;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.scanline.ui.Highlighter;

/** Colours a line of TOML. */
final class TomlHighlighter implements Highlighter {
    /** Its groups are in the order of {@link #KINDS}. */
    private static final Pattern TOKEN = Pattern.compile("(#.*)|(\"(?:[^\"\\\\]++|\\\\.)*+\"?|'[^']*+'?)"
            + "|(^\\s*+\\[[\\w. -]++\\]|\\b(?:true|false)\\b)|([\\w.-]++(?=\\s*+=))|(\\b\\d\\w*+)");

    private static final List<Kind> KINDS = List.of(Kind.COMMENT, Kind.STRING, Kind.KEYWORD, Kind.NAME, Kind.NUMBER);

    @Override
    public List<Token> tokens(String line) {
        return TOKEN.matcher(line).results().map(TomlHighlighter::tokenOf).toList();
    }

    private static Token tokenOf(MatchResult match) {
        int group = 1;
        while (match.group(group) == null) {
            group++;
        }
        return new Token(match.start(), match.end() - match.start(), KINDS.get(group - 1));
    }
}
