package org.scanline.deploy.transfer.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.Place;
import org.scanline.formats.Severity;

/**
 * An assignment or a command in a system's file.
 *
 * @param words after quoting is undone; an assignment is the one word {@code NAME=VALUE}
 * @param computed whether a part of it is the output of a program, which is left out of the words
 * @param input what follows {@code <}; empty if nothing does
 */
public record Statement(Path file, int line, List<String> words, boolean computed, String input) {
    private static final Pattern ASSIGNMENT = Pattern.compile("[A-Za-z_][\\w.-]*+\\+?=.*", Pattern.DOTALL);

    /** One word that is taken as it stands. */
    public static Statement of(Path file, int line, String word) {
        return new Statement(file, line, List.of(word), false, "");
    }

    public boolean isAssignment() {
        return words.size() == 1 && isAssignment(words.get(0));
    }

    static boolean isAssignment(String word) {
        return ASSIGNMENT.matcher(word).matches();
    }

    /** Whether the input is redirected from one screen's device. */
    public boolean isOnOneScreen() {
        return input.matches("/dev/tty(v[0-9a-v]|C\\p{XDigit}|[1-9]\\d?)");
    }

    /** The variable, or the program without its folder. */
    public String name() {
        String first = words.get(0);
        return isAssignment() ? first.substring(0, first.indexOf('=')) : first.substring(first.lastIndexOf('/') + 1);
    }

    /** What is assigned. */
    public String value() {
        return words.get(0).substring(words.get(0).indexOf('=') + 1);
    }

    /** The value, split as a boot script splits it. */
    public List<String> fields() {
        return value().isBlank() ? List.of() : List.of(value().strip().split("\\s+"));
    }

    public List<String> arguments() {
        return words.subList(1, words.size());
    }

    /** The argument of a command's option, be it the next word or the rest of the same one. */
    public Optional<String> option(String flag) {
        for (int at = 1; at < words.size(); at++) {
            if (words.get(at).equals(flag)) {
                return words.stream().skip(at + 1L).findFirst();
            } else if (words.get(at).startsWith(flag)) {
                return Optional.of(words.get(at).substring(flag.length()));
            }
        }
        return Optional.empty();
    }

    /** A statement that this one holds, such as one parameter of a kernel's command line. */
    public Statement with(List<String> others) {
        return new Statement(file, line, others, computed, input);
    }

    Diagnostic warning(String message) {
        return new Diagnostic(file.toString(), Place.line(line, 1), Severity.WARNING, message);
    }
}
