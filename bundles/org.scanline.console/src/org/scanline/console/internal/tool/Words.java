package org.scanline.console.internal.tool;

import java.util.ArrayList;
import java.util.List;

/** Splits a command line as a shell would, with quotes and backslashes, but expands nothing. */
final class Words {
    private static final char UNQUOTED = ' ';

    private final String line;
    private int at;

    private Words(String line) {
        this.line = line;
    }

    static List<String> split(String line) throws ToolFailure {
        Words reader = new Words(line);
        List<String> words = new ArrayList<>();
        while (reader.findsWord()) {
            words.add(reader.word());
        }
        return words;
    }

    private boolean findsWord() {
        while (at < line.length() && Character.isWhitespace(line.charAt(at))) {
            at++;
        }
        return at < line.length() && line.charAt(at) != '#';
    }

    private String word() throws ToolFailure {
        StringBuilder word = new StringBuilder();
        char quote = UNQUOTED;
        while (at < line.length() && (quote != UNQUOTED || !Character.isWhitespace(line.charAt(at)))) {
            char next = line.charAt(at++);
            if (next == quote) {
                quote = UNQUOTED;
            } else if (quote == UNQUOTED && (next == '\'' || next == '"')) {
                quote = next;
            } else if (next == '\\' && escapesNext(quote)) {
                word.append(line.charAt(at++));
            } else {
                word.append(next);
            }
        }
        if (quote != UNQUOTED) {
            throw new ToolFailure("the closing " + quote + " is missing");
        }
        return word.toString();
    }

    private boolean escapesNext(char quote) {
        return at < line.length() && (quote == UNQUOTED || quote == '"' && "\"\\$`".indexOf(line.charAt(at)) >= 0);
    }
}
