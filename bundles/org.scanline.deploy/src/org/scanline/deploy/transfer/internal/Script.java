package org.scanline.deploy.transfer.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;
import org.scanline.formats.Source;

/**
 * Reads the statements of a shell script or a settings file, and runs nothing. Variables are expanded, every branch and
 * loop counts as taken once, and output is not followed.
 */
final class Script {
    private static final int MOST_CHARACTERS = 4 << 20;
    private static final Set<String> KEYWORDS =
            Set.of("if", "then", "elif", "else", "while", "until", "do", "{", "!", "export", "readonly", "exec");
    private static final Pattern VARIABLE =
            Pattern.compile("\\$(?:([A-Za-z_]\\w*+|[\\d@*#?$!])|\\{(\\w++)(?::?[-=]([^}$`]*+))?})");
    private static final Pattern REDIRECTION = Pattern.compile("\\d?(<<-?|[<>][<>&|]?)\\h*+");
    private static final String BREAKS = ";&|()\n";

    private final Source source;
    private final Path file;
    private final String text;
    private final boolean literal;
    private final Map<String, String> variables = new HashMap<>();
    private final List<Statement> statements = new ArrayList<>();
    private final List<String> hereDocuments = new ArrayList<>();
    private int at;
    private int line = 1;
    private boolean computed;
    private String input = "";
    private long expanded;

    private Script(Source source, Path file, boolean literal) {
        this.literal = literal;
        this.source = source;
        this.file = file;
        this.text = source.text().content().replaceAll("\r\n?", "\n");
    }

    static List<Statement> read(Source source, Path file) throws FormatException {
        if (source.size() > MOST_CHARACTERS) {
            throw source.error(Place.NOWHERE, "the file is larger than the limit of 4 MiB for a system's settings");
        }
        return new Script(source, file, false).all();
    }

    /** A line for the modelled tools, in which nothing is expanded. None unless it is one plain command. */
    static Optional<Statement> command(String line) {
        try {
            List<Statement> all = new Script(Source.of("", line.getBytes(UTF_8)), Path.of(""), true).all();
            return all.stream()
                    .filter(only -> all.size() == 1 && !only.computed())
                    .findFirst();
        } catch (FormatException unbalanced) {
            return Optional.empty();
        }
    }

    private List<Statement> all() throws FormatException {
        while (at < text.length()) {
            statement();
        }
        return statements;
    }

    private void statement() throws FormatException {
        List<String> words = new ArrayList<>();
        int first = line;
        computed = false;
        input = "";
        while (findsWord()) {
            Matcher redirection = match(REDIRECTION);
            if (redirection.lookingAt()) {
                at = redirection.end();
                String target = word();
                if (redirection.group(1).startsWith("<<")) {
                    hereDocuments.add(target);
                } else if (redirection.group(1).equals("<")) {
                    input = target;
                } else {
                    computed |= literal;
                }
            } else {
                String word = word();
                if (!words.isEmpty() || !KEYWORDS.contains(word)) {
                    words.add(word);
                }
            }
        }
        add(words, first);
        if (at < text.length() && next() == '\n') {
            skipHereDocuments();
        }
    }

    private void add(List<String> words, int first) {
        List<String> assignments =
                words.stream().takeWhile(Statement::isAssignment).toList();
        if (assignments.size() < words.size()) {
            statements.add(new Statement(
                    file, first, List.copyOf(words.subList(assignments.size(), words.size())), computed, input));
            return;
        }
        for (String word : assignments) {
            Statement assignment = new Statement(file, first, List.of(word), computed, "");
            variables.put(assignment.name(), assignment.value());
            statements.add(assignment);
        }
    }

    private boolean findsWord() {
        while (at < text.length()) {
            if (text.startsWith("\\\n", at)) {
                skip(2);
            } else if (text.charAt(at) == '#') {
                at = endOfLine();
            } else if (isBlank(text.charAt(at))) {
                at++;
            } else {
                return BREAKS.indexOf(text.charAt(at)) < 0;
            }
        }
        return false;
    }

    private String word() throws FormatException {
        StringBuilder word = new StringBuilder();
        while (at < text.length() && !isBlank(text.charAt(at)) && (BREAKS + "<>").indexOf(text.charAt(at)) < 0) {
            if (text.charAt(at) == '\'' || text.charAt(at) == '"') {
                quotation(word);
            } else {
                piece(word, false);
            }
        }
        return word.toString();
    }

    private void quotation(StringBuilder word) throws FormatException {
        int opened = line;
        char quote = next();
        while (at < text.length() && text.charAt(at) != quote) {
            if (quote == '"') {
                piece(word, true);
            } else {
                word.append(next());
            }
        }
        close(quote, opened);
    }

    private void piece(StringBuilder word, boolean inQuotes) throws FormatException {
        char first = text.charAt(at);
        if (first == '$' && !literal && expands(word)) {
            return;
        }
        if (!literal && (first == '`' || text.startsWith("$(", at) || text.startsWith("${", at))) {
            skipSubstitution();
        } else if (text.startsWith("\\\n", at)) {
            skip(2);
        } else if (first == '\\'
                && at + 1 < text.length()
                && (!inQuotes || "\"\\$`".indexOf(text.charAt(at + 1)) >= 0)) {
            at++;
            word.append(next());
        } else {
            word.append(next());
        }
    }

    private boolean expands(StringBuilder word) throws FormatException {
        Matcher variable = match(VARIABLE);
        if (!variable.lookingAt()) {
            return false;
        }
        String value = variables.getOrDefault(variable.group(variable.group(1) == null ? 2 : 1), "");
        expanded += value.length();
        if (expanded > MOST_CHARACTERS) {
            throw source.error(Place.line(line, 1), "the variables expand to more than the limit of 4 MiB");
        }
        word.append(value.isEmpty() && variable.group(3) != null ? variable.group(3) : value);
        skip(variable.end() - at);
        return true;
    }

    private void skipSubstitution() throws FormatException {
        int opened = line;
        computed = true;
        char opener = next() == '$' ? next() : '`';
        char closer = "`)}".charAt("`({".indexOf(opener));
        int depth = 0;
        while (at < text.length() && (text.charAt(at) != closer || depth > 0)) {
            char inner = next();
            if (inner == '\\') {
                skip(1);
            } else if (inner == opener || inner == closer) {
                depth += inner == opener ? 1 : -1;
            }
        }
        close(closer, opened);
    }

    private void close(char closer, int opened) throws FormatException {
        if (at == text.length()) {
            throw source.error(Place.line(opened, 1), "the closing " + closer + " is missing");
        }
        at++;
    }

    private void skipHereDocuments() {
        for (String end : hereDocuments) {
            boolean ended = false;
            while (!ended && at < text.length()) {
                ended = text.substring(at, endOfLine()).strip().equals(end);
                skip(endOfLine() - at + 1);
            }
        }
        hereDocuments.clear();
    }

    private int endOfLine() {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end;
    }

    private Matcher match(Pattern pattern) {
        return pattern.matcher(text).region(at, text.length());
    }

    private void skip(int count) {
        for (int done = 0; done < count && at < text.length(); done++) {
            next();
        }
    }

    private char next() {
        char next = text.charAt(at++);
        line += next == '\n' ? 1 : 0;
        return next;
    }

    /** No-break spaces come with lines that were copied from a web page. */
    private static boolean isBlank(char character) {
        return character == '\t' || Character.isSpaceChar(character);
    }
}
