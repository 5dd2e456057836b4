package org.scanline.palette.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.formats.Text;

/** As much of the C preprocessor as X resource files use: macros without arguments, and conditions on them. */
final class Preprocessor {
    private static final Pattern DIRECTIVE = Pattern.compile("#\\s*(\\w+)\\s*(\\w*)\\s*(.*)");
    private static final Pattern CONDITION =
            Pattern.compile("(!?)\\s*+(?:defined\\s*+\\(?\\s*+(\\w+)\\s*+\\)?|(\\d+))");
    private static final Pattern NAME = Pattern.compile("(?<![#\\w])\\w+");
    private static final int LONGEST_VALUE = 200;

    /** Where an {@code #if} stands: no branch taken yet, within the one taken, or past it. */
    private enum Branch {
        SEEKING,
        TAKEN,
        DONE
    }

    private final Source source;
    private final Report report;
    private final Map<String, String> macros = new HashMap<>();
    private final Deque<Branch> branches = new ArrayDeque<>();
    private boolean inComment;

    Preprocessor(Source source, Report report) {
        this.source = source;
        this.report = report;
    }

    /** Takes the next line, and gives it back with comments blanked unless it is a directive or left out. */
    Optional<Word> take(Text.Line line) throws FormatException {
        if (!inComment && line.text().stripLeading().startsWith("!")) {
            return Optional.empty();
        }
        Word word = Word.of(new Text.Line(line.number(), line.offset(), withoutComments(line.text()), line.end()));
        Matcher directive = DIRECTIVE.matcher(word.text());
        if (directive.matches()) {
            obey(directive, line);
            return Optional.empty();
        }
        return isActive() ? Optional.of(word) : Optional.empty();
    }

    String expand(String value) {
        String text = value;
        for (int depth = 0; depth < Limits.NESTING && text.length() <= LONGEST_VALUE; depth++) {
            String next = NAME.matcher(text)
                    .replaceAll(name -> Matcher.quoteReplacement(macros.getOrDefault(name.group(), name.group())));
            if (next.equals(text)) {
                break;
            }
            text = next;
        }
        return text;
    }

    private boolean isActive() {
        return branches.isEmpty() || branches.peek() == Branch.TAKEN;
    }

    private void obey(Matcher directive, Text.Line line) throws FormatException {
        String keyword = directive.group(1);
        String name = directive.group(2);
        String rest = directive.group(3);
        switch (keyword) {
            case "ifdef", "ifndef" -> open(macros.containsKey(name) == keyword.equals("ifdef"));
            case "if" -> open(isActive() && holds((name + " " + rest).strip(), line));
            case "elif", "else", "endif" -> {
                if (branches.isEmpty()) {
                    throw source.error(line.place(0), "#" + keyword + " has no #if before it");
                }
                boolean seeking = branches.pop() == Branch.SEEKING;
                if (!keyword.equals("endif") && seeking) {
                    open(keyword.equals("else") || holds((name + " " + rest).strip(), line));
                } else if (!keyword.equals("endif")) {
                    branches.push(Branch.DONE);
                }
            }
            default -> {
                if (isActive()) {
                    define(keyword, name, rest, line);
                }
            }
        }
    }

    private void define(String keyword, String name, String rest, Text.Line line) {
        if (keyword.equals("define") && rest.length() <= LONGEST_VALUE) {
            macros.put(name, rest);
        } else if (keyword.equals("undef")) {
            macros.remove(name);
        } else if (keyword.equals("include")) {
            report.warn(line.place(0), "#include is not followed; open that file for the colours that it sets");
        }
    }

    private void open(boolean condition) {
        Branch branch = condition ? Branch.TAKEN : Branch.SEEKING;
        branches.push(isActive() ? branch : Branch.DONE);
    }

    private boolean holds(String condition, Text.Line line) {
        Matcher simple = CONDITION.matcher(condition);
        if (!simple.matches()) {
            report.warn(line.place(0), "this condition is taken as false: only defined(NAME) and numbers are known");
            return false;
        }
        boolean value = simple.group(2) != null
                ? macros.containsKey(simple.group(2))
                : !simple.group(3).matches("0+");
        return value == simple.group(1).isEmpty();
    }

    private String withoutComments(String line) {
        char[] kept = line.toCharArray();
        for (int at = 0; at < kept.length; at++) {
            if (line.startsWith(inComment ? "*/" : "/*", at)) {
                inComment = !inComment;
                kept[at++] = ' ';
                kept[at] = ' ';
            } else if (inComment) {
                kept[at] = ' ';
            }
        }
        return new String(kept);
    }
}
