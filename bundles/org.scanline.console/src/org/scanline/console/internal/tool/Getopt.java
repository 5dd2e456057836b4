package org.scanline.console.internal.tool;

import java.util.List;

/** Goes through a tool's options from left to right, as BSD's {@code getopt} does: the first operand ends them. */
public final class Getopt {
    private final List<String> words;
    private final String letters;
    private int word;
    private int letter;
    private char option;
    private String argument = "";

    /** In {@code letters}, a colon follows each option that takes an argument. */
    public Getopt(List<String> words, String letters) {
        this.words = words;
        this.letters = letters;
    }

    /** The options among these letters, each with its hyphen. */
    public static List<String> options(String letters) {
        return letters.replace(":", "")
                .chars()
                .mapToObj(letter -> "-" + (char) letter)
                .toList();
    }

    /** Moves to the next option, if there is one. */
    public boolean next() throws ToolFailure {
        if (letter == 0 && !startsWord()) {
            return false;
        }
        String text = words.get(word);
        option = text.charAt(++letter);
        int known = option == ':' ? -1 : letters.indexOf(option);
        if (known < 0) {
            throw ToolFailure.usage("illegal option -- " + option);
        }
        boolean takesArgument = letters.startsWith(":", known + 1);
        argument = takesArgument ? text.substring(letter + 1) : "";
        if (takesArgument || letter == text.length() - 1) {
            word++;
            letter = 0;
        }
        if (takesArgument && argument.isEmpty()) {
            argument = take();
        }
        return true;
    }

    public char option() {
        return option;
    }

    public String argument() {
        return argument;
    }

    /** The words not yet used: the operands, once {@link #next()} has returned false. */
    public List<String> rest() {
        return words.subList(word, words.size());
    }

    /** Uses up one more word as an argument of the present option. */
    public String take() throws ToolFailure {
        if (word == words.size()) {
            throw ToolFailure.usage("option requires an argument -- " + option);
        }
        return words.get(word++);
    }

    private boolean startsWord() {
        if (word == words.size()
                || !words.get(word).startsWith("-")
                || words.get(word).length() == 1) {
            return false;
        }
        if (words.get(word).equals("--")) {
            word++;
            return false;
        }
        return true;
    }
}
