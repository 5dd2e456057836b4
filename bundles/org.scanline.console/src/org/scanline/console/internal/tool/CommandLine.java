package org.scanline.console.internal.tool;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A line split as a shell would, with quotes and backslashes, but with nothing expanded.
 *
 * @param device what {@code <} names: the tools act on their standard input
 */
record CommandLine(List<String> words, Optional<String> device) {
    private static final char UNQUOTED = ' ';

    static CommandLine parse(String line) throws ToolFailure {
        Reader reader = new Reader(line);
        List<String> words = new ArrayList<>();
        Optional<String> device = Optional.empty();
        while (reader.findsWord()) {
            if (reader.takes('>') || reader.takes('|')) {
                throw new ToolFailure("output cannot be redirected; quote a word that starts with > or |");
            }
            if (!reader.takes('<')) {
                words.add(reader.word());
            } else if (reader.findsWord()) {
                device = Optional.of(reader.word());
            } else {
                throw new ToolFailure("a device must follow <");
            }
        }
        return new CommandLine(words, device);
    }

    private static final class Reader {
        private final String line;
        private int at;

        Reader(String line) {
            this.line = line;
        }

        boolean findsWord() {
            while (at < line.length() && Character.isWhitespace(line.charAt(at))) {
                at++;
            }
            return at < line.length() && line.charAt(at) != '#';
        }

        boolean takes(char operator) {
            boolean found = line.charAt(at) == operator;
            at += found ? 1 : 0;
            return found;
        }

        String word() throws ToolFailure {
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
}
