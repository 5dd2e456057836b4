package org.scanline.font.internal.yaff;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.scanline.font.internal.KeptLines;
import org.scanline.font.internal.LineScanner;
import org.scanline.formats.FormatException;

/** The lines of a yaff file, by their kind. */
final class YaffLines {
    /** What a line is. */
    enum Kind {
        BLANK,
        COMMENT,
        LABEL,
        PROPERTY,
        INDENTED,
        END
    }

    /** Blank lines and then an indented row or another label: what follows a label, and never a property's key. */
    private static final Pattern GLYPH_FOLLOWS = Pattern.compile(
            "\\s*?(?:[ \\t][.@]|[ \\t]-[ \\t]*$|^(?:[0-9'\"]|[uU]\\+|[^\\s#:]*+:[ \\t]*$))", Pattern.MULTILINE);

    private final LineScanner in;
    private Kind kind = Kind.BLANK;
    private String text = "";

    YaffLines(LineScanner in) {
        this.in = in;
        advance();
    }

    Kind kind() {
        return kind;
    }

    /** The line without blanks around it. */
    String text() {
        return text;
    }

    void advance() {
        boolean more = in.advance();
        text = in.rest();
        if (!more || text.isEmpty()) {
            kind = more ? Kind.BLANK : Kind.END;
        } else if (in.position() > in.start()) {
            kind = Kind.INDENTED;
        } else if (text.startsWith("#")) {
            kind = Kind.COMMENT;
        } else {
            kind = isLabel() ? Kind.LABEL : Kind.PROPERTY;
        }
    }

    void advancePastBlanks() {
        advance();
        skipBlanks();
    }

    void skipBlanks() {
        while (kind == Kind.BLANK) {
            advance();
        }
    }

    /** Reads a {@code key: value} line, and any deeper lines that continue it, into a map. */
    KeptLines.Line property(Map<String, String> properties) throws FormatException {
        int colon = text.indexOf(':');
        if (colon < 0) {
            throw in.error("a label that ends in a colon, or a property such as 'name: value', is expected here");
        }
        int from = in.start();
        int depth = in.position() - from;
        String key = YaffProperties.normalKey(text.substring(0, colon).strip());
        List<String> value = new ArrayList<>();
        if (colon < text.length() - 1) {
            value.add(YaffProperties.unquoted(text.substring(colon + 1).strip()));
        }
        for (advance(); kind == Kind.INDENTED && in.position() - in.start() > depth; advance()) {
            in.checkKept(value.size());
            value.add(YaffProperties.unquoted(text));
        }
        properties.put(key, String.join("\n", value));
        return new KeptLines.Line(key, in.content().substring(from, in.start()));
    }

    private boolean isLabel() {
        if (!text.endsWith(":")) {
            return false;
        }
        String before = text.substring(0, text.length() - 1);
        String content = in.content();
        return Labels.isUnmistakable(before)
                || !before.contains(":")
                        && GLYPH_FOLLOWS
                                .matcher(content)
                                .region(in.next(), content.length())
                                .lookingAt();
    }
}
